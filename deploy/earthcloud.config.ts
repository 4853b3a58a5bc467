// Hosts and workers all read this file. Providers added here reach the workers too.
import { agent, env, transport, workflow } from "earthcloud/config";

const workers = transport.nats(env.secret("EARTHCLOUD_NATS_URL"), {
  prefix: env("EARTHCLOUD_NATS_PREFIX", "earthcloud"),
  // Long enough for a worker that starts with the host to load its models.
  graceMs: 10_000,
});

export default workflow({ agents: [agent("parse", workers), agent("realize", workers)] });
