import { randomUUID } from "node:crypto";
import { implementAgent } from "@earthcloud/agent";
import { createHost } from "@earthcloud/app";
import { agent, transport, workflow } from "@earthcloud/config";
import { Parse } from "@earthcloud/contracts";
import { createParse } from "@earthcloud/parse";
import { useWebSocketAgent } from "@earthcloud/transport/websocket";
import { main, until } from "effection";

await main(function* () {
  // On another machine, this half is `earthcloud agent parse --websocket 9001`.
  const token = randomUUID();
  const { url } = yield* useWebSocketAgent(implementAgent(Parse, createParse()), { port: 0, token });

  const host = yield* until(
    createHost({ config: workflow({ agents: [agent("parse", transport.websocket(url, { token }))] }) }),
  );
  try {
    const options = { canonical: false, write_trail: false };
    const { glyphir_block } = yield* until(
      host.parse({ request: { turn: { text: "¿Dónde está mi pedido?" }, options } }),
    );
    console.log(glyphir_block.surface?.lang, glyphir_block.meaning?.intent?.kind);
  } finally {
    yield* until(host.close());
  }
});
