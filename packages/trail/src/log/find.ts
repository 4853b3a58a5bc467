import type { Operation } from "effection";
import type { Snapshot } from "../store/port.js";
import type { Input, Output } from "./calls.js";
import { oneOf } from "./one-of.js";
import { readRecord } from "./records.js";
import { refuseRequest } from "./repeats.js";

/** Later events may mention a block too; the first is the one that recorded it. */
export function* find(snapshot: Snapshot, input: Input<"find">): Operation<Output<"find">> {
  const [id, value] = oneOf(input, ["event_id", "request_id", "glyphir_id"]);
  const [row] = yield* snapshot.events({ where: { [id]: value }, limit: 1 });
  if (!row) return { record: null };
  const record = yield* readRecord(snapshot, row);
  const refusal = input.request && refuseRequest(record, id, input.request);
  if (refusal) throw refusal;
  if (!input.salt || record.payload === undefined) return { record };
  return { record, salt: (yield* snapshot.payload(row.index))?.salt };
}
