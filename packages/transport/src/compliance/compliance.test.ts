import { fileURLToPath } from "node:url";
import { invoke } from "@earthcloud/agent";
import { inprocessTransport } from "../index.js";
import { stdioTransport } from "../stdio/index.js";
import { workerTransport } from "../worker/index.js";
import { Compliance, transportComplianceSuite } from "./index.js";

const fixture = (name) => fileURLToPath(new URL(`../../fixtures/compliance-${name}.js`, import.meta.url));
const kill = () => invoke(Compliance.exit(1));

transportComplianceSuite("in-process", inprocessTransport);
transportComplianceSuite("stdio", () => stdioTransport({ command: process.execPath, arguments: [fixture("stdio")] }), {
  kill,
});
transportComplianceSuite("worker", () => workerTransport({ url: fixture("worker") }), { kill });
