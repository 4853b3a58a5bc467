import { invoke } from "@earthcloud/agent";
import { record } from "@earthcloud/agent/telemetry";
import { instruments, Realize, type TargetAnswer, type TargetInput, targetAgent } from "@earthcloud/contracts";
import type { GlyphBlock, Reply, Routing, TargetDescriptor } from "@earthcloud/glyphir";
import { type Breaker, createBreaker, timeout } from "@earthcloud/resilience";
import { createContext, type Operation } from "effection";
import { InFlight } from "./in-flight.js";

const TIMEOUT_MS = 30_000;

const Guards = createContext<Map<string, Breaker>>("earthcloud.target-guards", new Map());

/**
 * Gives each target its `timeout_ms` and a circuit breaker, for the turns of this scope. Others get the default timeout.
 * @example yield* guardTargets([{ id: "agent:orders", timeout_ms: 2000 }]);
 */
export function* guardTargets(targets: readonly TargetDescriptor[]): Operation<void> {
  const guards = targets.map(({ id, timeout_ms = TIMEOUT_MS }): [string, Breaker] => {
    const breaker = createBreaker({
      onChange: (open) => record(instruments.breakerOpen.name, Number(open), { kind: "target", name: id }),
    });
    return [id, (call) => breaker(() => timeout(timeout_ms, call))];
  });
  yield* Guards.set(new Map(guards));
  yield* InFlight.set(new Map());
}

type Said = Pick<Reply, "text" | "lang" | "original" | "warnings">;

/** The answer in the speaker's language. One that cannot be translated stays as it is, and says so. */
function* forSpeaker(
  { keep_lang, ...answer }: TargetAnswer,
  { glyphir_id, surface, meaning }: GlyphBlock,
): Operation<Said> {
  const { text, lang, warnings = [] } = answer;
  if (keep_lang || !text.trim() || !surface?.lang || surface.lang === "und") return answer;
  const kept = (message: string): Said => ({ ...answer, warnings: [...warnings, { code: "not_translated", message }] });
  // The speaker's formality decides the form of address; their rudeness is not returned.
  const glyphir_block = {
    glyphir_id,
    surface: { text, lang },
    meaning: { tone: { formality: meaning?.tone?.formality } },
  };
  try {
    const { realization_result } = yield* invoke(Realize.realize({ glyphir_block, target_langs: [surface.lang] }));
    const [made] = realization_result.realizations;
    if (!made) return kept(realization_result.unavailable[0]?.reason ?? "");
    if (made.method === "surface") return { ...answer, lang: made.lang };
    const original = { text, ...(lang && { lang }) };
    return { ...answer, text: made.text, lang: made.lang, original, warnings: [...warnings, ...made.warnings] };
  } catch (error) {
    // The target has acted, so its answer must reach the trail whatever happens here.
    return kept((error as Error).message);
  }
}

/** Runs the primary target, then each fallback, until one answers. */
export function* replyTo(input: TargetInput, { primary, fallbacks }: Routing): Operation<Reply> {
  const guards = yield* Guards.expect();
  const failures: Reply["failures"] = [];
  for (const { id } of primary ? [primary, ...fallbacks] : []) {
    const guarded: Breaker = guards.get(id) ?? ((call) => timeout(TIMEOUT_MS, call));
    try {
      const answer = yield* guarded(() => invoke(targetAgent(id).handle(input)));
      return { ...(yield* forSpeaker(answer, input.glyphir_block)), target: id, failures };
    } catch (error) {
      failures.push({ target: id, reason: (error instanceof Error ? error.message : String(error)).toWellFormed() });
    }
  }
  return { target: null, failures };
}
