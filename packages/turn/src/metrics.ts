import { record } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { GlyphBlock } from "@earthcloud/glyphir";
import type { Operation } from "effection";

/** `began` is by `performance.now()`. */
export function recordDuration(began: number): Operation<void> {
  return record(instruments.turnDuration.name, (performance.now() - began) / 1000);
}

/** The rest of a language tag is the caller's to choose, so only its first part is a label. */
export function* recordTurn({ surface, meaning }: GlyphBlock): Operation<void> {
  const intent = meaning?.intent?.kind ?? "unknown";
  const language = /^[a-z]{2,3}(?=-|$)/i.exec(surface?.lang ?? "")?.[0].toLowerCase() ?? "und";
  yield* record(instruments.turns.name, 1, { intent, language });
  if (intent === "unknown") yield* record(instruments.unknownTurns.name, 1);
}
