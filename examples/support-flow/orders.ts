import { agent, implementAgent, operation } from "@earthcloud/agent";
import { z } from "zod";

const SHIPPED = new Map([
  ["A10023", true],
  ["A10024", false],
]);
const UNKNOWN = "We cannot find that order.";

const aboutOrder = { input: z.object({ order: z.string() }), output: z.string() };

export default implementAgent(agent("orders", { track: operation(aboutOrder), refund: operation(aboutOrder) }), {
  *track({ order }) {
    if (!SHIPPED.has(order)) return UNKNOWN;
    return SHIPPED.get(order) ? "Your order has shipped." : "Your order is being packed.";
  },
  *refund({ order }) {
    return SHIPPED.has(order) ? "We will return your money tomorrow." : UNKNOWN;
  },
});
