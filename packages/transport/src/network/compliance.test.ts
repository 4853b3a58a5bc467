import { implementAgent } from "@earthcloud/agent";
import { transportComplianceSuite } from "../compliance/index.js";
import { TOKEN, useRelay } from "./fixtures/peers.js";
import { wires } from "./fixtures/wires.js";

for (const { name, listen, dial } of wires) {
  let cut = () => {};
  transportComplianceSuite(
    name,
    (declaration, handlers) =>
      function* () {
        const { url } = yield* listen(implementAgent(declaration, handlers), { port: 0, token: TOKEN });
        const relay = yield* useRelay(url);
        cut = relay.cut;
        return yield* dial({ url: relay.url, token: TOKEN })();
      },
    {
      *kill() {
        cut();
      },
    },
  );
}
