import { agent, implementAgent, operation } from "@earthcloud/agent";
import type { TargetAnswer, TargetInput } from "@earthcloud/contracts";

const ORDERS = new Map([
  ["A10023", "Your order has shipped."],
  ["A10024", "Your order is being packed."],
]);

const Desk = agent("desk", {
  track: operation<TargetInput, TargetAnswer>(),
  handOver: operation<TargetInput, TargetAnswer>(),
});

/** The desk speaks only English. The host puts its answers into the customer's language. */
export default implementAgent(Desk, {
  *track({ glyphir_block }) {
    const status = ORDERS.get(glyphir_block.surface?.text.match(/A\d{5}/)?.[0] ?? "");
    if (!status) throw new Error("no such order");
    return { text: status, lang: "en" };
  },
  *handOver() {
    return { text: "A colleague will be with you shortly.", lang: "en" };
  },
});
