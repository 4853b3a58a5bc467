import assert from "node:assert/strict";
import { EarthCloudError, newId } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { verifyStore } from "../audit/verify-store.js";
import { type SigningKey, signingKey } from "../keys/signing-key.js";
import type { Input } from "../log/calls.js";
import { type TrailHandlers, useTrail } from "../log/use-trail.js";
import type { TrailStore } from "../store/port.js";

export type Connect = () => Operation<TrailStore>;
export type ComplianceCase = (connect: Connect) => Operation<void>;

/**
 * A key for tests only: its private bytes are 00 01 … 1f.
 * @example const trail = yield* useTrail({ store: memoryStore(), key: testKey });
 */
export const testKey: SigningKey = signingKey(Uint8Array.from(Array(32).keys()), "example.org/trail");

export function* openTrail(connect: Connect): Operation<TrailHandlers> {
  return yield* useTrail({ store: yield* connect(), key: testKey });
}

export function* assertSound(connect: Connect, events: number): Operation<void> {
  const { ok, size, problems } = yield* verifyStore({ store: yield* connect(), key: testKey });
  assert.deepEqual({ ok, size, problems }, { ok: true, size: events, problems: [] });
}

/** An append as a turn makes it, with a new `glyphir_id` every time. */
export function said(request_id: string, text: string, fields: object = {}): Input<"append"> {
  const glyphir_id = newId("gph");
  return {
    event: { trail_id: "chat", type: "turn", request_id, glyphir_id, ...fields },
    payload: { request: { request_id, turn: { text, lang: "en" } }, glyphir_block: { glyphir_id } },
  };
}

/** "ok", or the code and the message of the failure. */
export function* outcome(operation: Operation<unknown>): Operation<string> {
  try {
    yield* operation;
    return "ok";
  } catch (error) {
    return `${EarthCloudError.from(error).code}: ${(error as Error).message}`;
  }
}

export function* assertFails(operation: Operation<unknown>, expected: RegExp): Operation<void> {
  assert.match(yield* outcome(operation), expected);
}
