import { z } from "zod";
import { mayUse } from "../access/keys.js";
import { LENIENT_LIMIT } from "../lenient-body.js";
import type { HttpOptions, Settings } from "../options.js";
import { type Route, route } from "../routes/route.js";
import { isSwamped } from "./socket.js";

/** `/lsp`. Anyone may edit; running a pipeline takes what `POST /run` takes. */
export function languageServerRoute(serve: NonNullable<HttpOptions["languageServer"]>, { keys }: Settings): Route {
  return route({
    method: "GET",
    path: "/lsp",
    summary: "The language server. Editing needs no key; running a pipeline needs Execute or Admin",
    stream: "websocket",
    guests: true,
    frameBytes: LENIENT_LIMIT,
    input: z.object({}),
    output: z.looseObject({ jsonrpc: z.literal("2.0") }),
    run: (_, { role }, socket) =>
      serve({
        mayRun: keys === false || (role !== undefined && mayUse(role, "POST")),
        send: (text) => (isSwamped(socket) ? socket.terminate() : socket.send(text)),
        // A server that is being halted closes its channel too, and the code for a drain must come first.
        close: () => void setImmediate(() => socket.close(1000)),
        onMessage: (listener) => socket.on("message", (data) => listener(String(data))).resume(),
        onClose: (listener) => void socket.once("close", () => listener()),
      }),
  });
}
