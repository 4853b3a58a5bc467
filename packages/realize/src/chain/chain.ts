import { languageName, primaryLanguage } from "@earthcloud/language";
import type { Operation } from "effection";
import type { Unit } from "../text/outline.js";
import type { Translated, Translator } from "../translator.js";
import type { Job, Link } from "./link.js";

export interface Answer extends Translated {
  by: Pick<Translator, "name" | "method">;
}

/** An answer for every unit, with the failures of translators that were passed over; or why there is none. */
export type ChainResult = { answers: Map<Unit, Answer>; failures: string[] } | { reason: string };

function advice(from: string, to: string): string {
  const pull = `earthcloud models pull ${primaryLanguage(from)}-${primaryLanguage(to)}`;
  const settings = "set EARTHCLOUD_LLM_URL and EARTHCLOUD_LLM_MODEL, or EARTHCLOUD_DEEPL_API_KEY";
  return `Nothing here translates ${languageName(from)} into ${languageName(to)}: ${settings}, or run \`${pull}\`.`;
}

/** Asks translators in order, each for the sentences that those before it left. */
export function* askChain(links: readonly Link[], job: Job): Operation<ChainResult> {
  const answers = new Map<Unit, Answer>();
  const [failures, faults] = [new Set<string>(), new Set<string>()];
  let units = job.units;
  for (const link of links) {
    if (units.length === 0 || !link.serves(job.from, job.to)) continue;
    const by = link.translator;
    try {
      for (const [n, attempt] of (yield* link.attempt({ ...job, units })).entries()) {
        if ("text" in attempt) answers.set(units[n] as Unit, { ...attempt, by });
        // A service may learn only now that it lacks the pair, which is no fault.
        else if (attempt.fault && link.serves(job.from, job.to)) faults.add(`${by.name} ${attempt.fault}.`);
      }
    } catch (error) {
      failures.add(`${by.name} failed: ${error instanceof Error ? error.message : String(error)}.`);
    }
    units = units.filter((unit) => !answers.has(unit));
  }
  if (units.length === 0) return { answers, failures: [...failures] };
  return { reason: [...failures, ...faults].slice(0, 5).join(" ") || advice(job.from, job.to) };
}
