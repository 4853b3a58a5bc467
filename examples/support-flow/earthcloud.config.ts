import { agent, journal, transport, workflow } from "@earthcloud/config";

export default workflow({
  agents: [agent("orders", transport.local("./orders.ts")), agent("provider", transport.local("./provider.ts"))],
  // What `Translate`, the fallback, asks.
  translation: { chain: ["offline"] },
  journal: journal.memory(),
});
