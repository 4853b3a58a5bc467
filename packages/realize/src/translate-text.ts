import { primaryLanguage } from "@earthcloud/language";
import { type Operation, until } from "effection";
import { type Answer, askChain } from "./chain/chain.js";
import type { Job, Link } from "./chain/link.js";
import { scriptConverter, variantOf } from "./chinese-script.js";
import type { Glossary } from "./memory/glossary.js";
import { asSurface, madeFrom, type Outcome } from "./outcome.js";
import type { SourceText } from "./source-text.js";
import { assemble } from "./text/assemble.js";
import { outline, type Unit, unitsOf } from "./text/outline.js";
import { polish } from "./text/polish.js";

export interface TextJob extends Omit<Job, "units" | "from"> {
  source: SourceText;
  glossary?: Glossary;
}

/** A memory at the head of the chain may know the text as a whole, however its sentences fall. */
function* rememberedWhole([first]: readonly Link[], { source, to }: TextJob): Operation<Answer | undefined> {
  if (!first?.isMemory) return undefined;
  const unit: Unit = { original: source.text, text: source.text, lang: source.lang, marks: [] };
  const result = yield* askChain([first], { units: [unit], from: source.lang, to });
  return "answers" in result ? result.answers.get(unit) : undefined;
}

function byLanguage(units: Unit[]): Map<string, Unit[]> {
  const groups = new Map<string, Unit[]>();
  for (const unit of units)
    groups
      .set(unit.lang, groups.get(unit.lang) ?? [])
      .get(unit.lang)
      ?.push(unit);
  return groups;
}

/** Translates sentence by sentence, keeping the layout. One sentence that nothing can translate fails the whole. */
export function* translateText(links: readonly Link[], job: TextJob): Operation<Outcome> {
  const { source, to, glossary } = job;
  const whole = yield* rememberedWhole(links, job);
  if (whole) return madeFrom(whole.text, [whole]);
  const pieces = outline(source.text, source.langAt);
  const groups = byLanguage(unitsOf(pieces));
  const texts = new Map<Unit, string>();
  const used: Answer[] = [];
  const failures: string[] = [];
  for (const [from, all] of groups) {
    if (primaryLanguage(from) === primaryLanguage(to)) {
      const convert = yield* until(scriptConverter(from, to));
      for (const unit of all) texts.set(unit, convert(unit.text));
      continue;
    }
    if (glossary) yield* until(glossary.bind(all, from, to));
    const result = yield* askChain(links, { ...job, from, units: all.filter(({ text }) => /\p{L}/u.test(text)) });
    if ("reason" in result) return result;
    failures.push(...result.failures);
    for (const unit of all) {
      // What the chain was not asked is nothing but glossary terms.
      const answer = result.answers.get(unit) ?? {
        text: polish(unit.text, unit.text, to),
        by: { name: "glossary", method: "memory" },
      };
      // A remembered sentence is final: a "<0>" in it is its own text.
      if (answer.by.method === "memory" && result.answers.has(unit)) unit.marks = [];
      used.push(answer);
      texts.set(unit, answer.text);
    }
  }
  const text = assemble(pieces, (unit) => texts.get(unit) as string, to);
  if (used.length > 0) return madeFrom(text, used, failures);
  const converted = [...groups.keys()].some((from) => variantOf(from) !== variantOf(to));
  return converted ? { text, method: "translation", source: "opencc", warnings: [] } : asSurface(source.text);
}
