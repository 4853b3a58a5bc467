import { agent, journal, target, transport, workflow } from "@earthcloud/config";

export default workflow({
  agents: [
    agent("parse", transport.worker("parse")),
    agent("desk", transport.stdio("earthcloud", ["agent", "./desk.ts"])),
  ],
  targets: [
    target.agent({
      id: "agent:orders",
      intents: ["order_status"],
      agent: "desk",
      operation: "track",
      timeout_ms: 10_000,
    }),
    target.agent({ id: "human:support", agent: "desk", operation: "handOver" }),
  ],
  translation: { memory: ["./replies.csv"] },
  journal: journal.memory(),
});
