import { createHost } from "@earthcloud/app";
import { agent, target, transport, workflow } from "@earthcloud/config";

const host = await createHost({
  config: workflow({
    agents: [agent("refunds", transport.stdio("python3", [`${import.meta.dirname}/agent.py`]))],
    targets: [target.agent({ id: "agent:refunds", intents: ["refund_request"], agent: "refunds" })],
  }),
});
const options = { canonical: false, write_trail: false };
const { reply } = await host.turn({ request: { turn: { text: "Please refund my €42.50" }, options }, dispatch: true });
console.log(reply?.text);
await host.close();
