import type { Meaning, Realization, Warning } from "@earthcloud/glyphir";
import { primaryLanguage } from "@earthcloud/language";
import { type Operation, until } from "effection";
import type { Answer, Chain } from "./chain.js";
import { scriptConverter, variantOf } from "./chinese-script.js";
import type { SourceText } from "./source-text.js";
import { assemble } from "./text/assemble.js";
import { outline, type Unit, unitsOf } from "./text/outline.js";
import { polish } from "./text/polish.js";

const LOW_CONFIDENCE = 0.35;

export type Outcome = Pick<Realization, "text" | "method" | "source" | "confidence" | "warnings"> | { reason: string };

const simplified = (lang: string): string => (variantOf(lang) ? "zh-CN" : lang);

function describe(answers: Answer[]): Omit<Exclude<Outcome, { reason: string }>, "text"> {
  const methods = answers.map(({ by }) => by.method ?? "translation");
  const known = answers.flatMap(({ confidence }) => confidence ?? []);
  // A text is as doubtful as its worst sentence.
  const confidence = known.length > 0 ? Math.round(1000 * known.reduce((a, b) => Math.min(a, b))) / 1000 : undefined;
  const doubt: Warning = { code: "low_confidence", message: "The translation may be wrong or incomplete." };
  return {
    method: methods.find((method) => method !== "memory") ?? "memory",
    source: [...new Set(answers.map(({ by }) => by.name))].join(", "),
    ...(confidence === undefined ? {} : { confidence }),
    warnings: confidence !== undefined && confidence < LOW_CONFIDENCE ? [doubt] : [],
  };
}

/** Translates sentence by sentence, keeping the layout. One sentence that nothing can translate fails the whole. */
export function* translateText(chain: Chain, source: SourceText, to: string, meaning?: Meaning): Operation<Outcome> {
  const pieces = outline(source.text, source.langAt);
  const byLang = new Map<string, Unit[]>();
  for (const unit of unitsOf(pieces)) {
    if (!byLang.has(unit.lang)) byLang.set(unit.lang, []);
    byLang.get(unit.lang)?.push(unit);
  }
  const texts = new Map<Unit, string>();
  const used: Answer[] = [];
  for (const [from, units] of byLang) {
    if (primaryLanguage(from) === primaryLanguage(to)) {
      const convert = yield* until(scriptConverter(from, to));
      for (const unit of units) texts.set(unit, convert(unit.text));
      continue;
    }
    const [before, after] = yield* until(Promise.all([scriptConverter(from, "zh-CN"), scriptConverter("zh-CN", to)]));
    const given = units.map(({ text }) => before(text));
    const result = yield* chain.translate({ texts: given, from: simplified(from), to: simplified(to), meaning });
    if ("reason" in result) return result;
    for (const [n, unit] of units.entries()) {
      const answer = result.answers.get(given[n] as string) as Answer;
      used.push(answer);
      texts.set(unit, after(polish(answer.text, unit.text, to, meaning?.tone)));
    }
  }
  const text = assemble(pieces, (unit) => texts.get(unit) as string, to);
  if (used.length > 0) return { text, ...describe(used) };
  const converted = [...byLang.keys()].some((from) => variantOf(from) !== variantOf(to));
  return converted
    ? { text, method: "translation", source: "opencc", warnings: [] }
    : { text: source.text, method: "surface", source: "surface", warnings: [] };
}
