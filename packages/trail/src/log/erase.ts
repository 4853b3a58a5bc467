import { EarthCloudError } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import type { TrailStore } from "../store/port.js";
import { openBatch } from "./batch.js";
import type { Input, Output } from "./calls.js";
import { ERASURE_TRAIL, ERASURE_TYPE, type Erasure, SELECTORS } from "./erasure-event.js";
import type { Head } from "./head.js";
import { oneOf } from "./one-of.js";
import { encode } from "./submission.js";

/** Blanks the payloads and logs it in one commit. With nothing left to erase, nothing is logged. */
export function* erase(
  store: TrailStore,
  key: SigningKey,
  head: Head,
  input: Input<"erase">,
): Operation<Output<"erase">> {
  const [by, value] = oneOf(input, SELECTORS);
  const where = { [by]: value };
  const answer = yield* store.write<Output<"erase">>(function* (snapshot) {
    const batch = yield* openBatch(snapshot, key, head, { trail_id: [ERASURE_TRAIL] });
    const count = yield* snapshot.countPayloads(where, batch.next);
    if (count === 0) return { result: { erased: 0 } };
    const erasure: Erasure = { by, value, count };
    const draft = { trail_id: ERASURE_TRAIL, type: ERASURE_TYPE, erasure };
    const { entry, event } = batch.add(encode({ event: draft, writer: input.writer }));
    const change = batch.finish();
    return {
      change: change && { ...change, erase: { where, by: entry.event.index } },
      result: { erased: count, trail_event: event },
    };
  });
  try {
    // Even when nothing was erased, so that asking again finishes an erasure that was cut short.
    yield* store.purge();
  } catch (cause) {
    const message = "The payloads are erased, but the store's journal may still hold copies: ask again to drop them.";
    throw new EarthCloudError("unavailable", `${message} ${EarthCloudError.from(cause).message}`, { cause });
  }
  return answer;
}
