import { randomUUID } from "node:crypto";
import { newId } from "@earthcloud/glyphir";
import { all, type Operation } from "effection";
import type { Input } from "../../src/log/calls.js";
import answer from "./turn.json" with { type: "json" };

type Append = Input<"append">;

const { text } = answer.glyphir_block.surface;
const padded = (n: number): string => String(n).padStart(8, "0");

/** Event `n` of a log where 64 conversations of 8 turns are under way at any time. */
function event(n: number, request_id: string): Append["event"] {
  const session_id = `sess_${padded((n >> 9) * 64 + (n % 64))}`;
  return {
    trail_id: `trail_${session_id}`,
    type: "turn",
    request_id,
    session_id,
    glyphir_id: newId("gph"),
    lang: "en",
    intent: "summarize_content",
  };
}

function short(n: number, request_id = newId("req")): Append {
  return { event: event(n, request_id), payload: { request: { request_id, turn: { text, lang: "en" } } } };
}

export const LOADS = {
  /** The payload is the request alone. */
  short: (n: number): Append => short(n),
  /** The payload is all that `earthcloud turn` records for one sentence. */
  turn(n: number): Append {
    const { event, payload } = short(n);
    const quality = { confidence: 0.9827, source: "built-in@c9b7bbe2" };
    return { event: { ...event, quality, realization_ids: [] }, payload: { ...payload, ...(answer as object) } };
  },
  /** As `short`, with request ids that fall anywhere in their index. */
  uuid: (n: number): Append => short(n, randomUUID()),
};

/** Has `count` writers share the items, each waiting for one answer before it sends its next. */
export function* writers<Item>(
  count: number,
  items: Item[],
  send: (item: Item) => Operation<unknown>,
): Operation<void> {
  const queue = items.values();
  yield* all(
    Array.from({ length: count }, function* () {
      for (const item of queue) yield* send(item);
    }),
  );
}
