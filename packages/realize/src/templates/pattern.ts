import { EarthCloudError, type Meaning, type Slot } from "@earthcloud/glyphir";
import { normalizeTag, primaryLanguage } from "@earthcloud/language";
import { IntlMessageFormat } from "intl-messageformat";
import { variantOf } from "../chinese-script.js";
import { dateOf, formatSlot, numberOf } from "./slot-values.js";

export interface Template {
  intent: string;
  lang: string;
  /** ICU MessageFormat, with slot names as arguments. */
  text: string;
  /** A formality or politeness, such as "formal" or "polite". Default: any. */
  tone?: string;
  /** It says what a turn of this intent says, and so may stand in for translating one. Default: it is a reply. */
  paraphrase?: boolean;
}

type Ast = ReturnType<IntlMessageFormat["getAst"]>;
type Reading = (slot: Slot, lang: string) => string | number | Date | undefined;

/** How each kind of ICU element reads its slot: argument, number, date, time, select, plural. */
const READINGS: Record<number, Reading> = {
  1: formatSlot,
  2: numberOf,
  3: dateOf,
  4: dateOf,
  5: ({ resolved, value }) => (typeof resolved === "string" ? resolved : value),
  6: numberOf,
};

/** Gives each use of a slot a name of its own, since `{n}` and `{n, plural, …}` need it in different forms. */
function takeArguments(ast: Ast): { key: string; slot: string; read: Reading }[] {
  return ast.flatMap((element) => {
    const read = READINGS[element.type];
    if (!read || !("value" in element)) return [];
    const slot = element.value;
    element.value = `${element.type} ${slot}`;
    const inner =
      "options" in element ? Object.values(element.options).flatMap(({ value }) => takeArguments(value)) : [];
    return [{ key: element.value, slot, read }, ...inner];
  });
}

/** A template that is ready to be filled. Throws `invalid_request` if its language or its syntax is wrong. */
export class Pattern {
  readonly lang: string;
  private readonly format: IntlMessageFormat;
  private readonly needs: ReturnType<typeof takeArguments>;

  constructor(readonly template: Template) {
    const refuse = (why: string): never => {
      throw new EarthCloudError(
        "invalid_request",
        `The template for "${template.intent}" in "${template.lang}" ${why}.`,
      );
    };
    if (!template.intent || typeof template.text !== "string") refuse("needs an intent and a text");
    this.lang = normalizeTag(String(template.lang)) ?? refuse("names no known language");
    const formatters = {
      getNumberFormat: (locales?: string | string[], options?: object) => new Intl.NumberFormat(locales, options),
      getDateTimeFormat: (locales?: Intl.LocalesArgument, options?: object) =>
        new Intl.DateTimeFormat(locales, { ...options, timeZone: "UTC" }),
      getPluralRules: (locales?: Intl.LocalesArgument, options?: object) => new Intl.PluralRules(locales, options),
    };
    try {
      this.format = new IntlMessageFormat(template.text, this.lang, undefined, { ignoreTag: true, formatters });
    } catch (error) {
      this.format = refuse(`is not ICU MessageFormat (${(error as Error).message})`);
    }
    this.needs = takeArguments(this.format.getAst());
  }

  /** How well it suits, higher being better; `undefined` if its language or tone is another. */
  fit(to: string, { tone = {} }: Meaning): number | undefined {
    const wanted = this.template.tone;
    if (primaryLanguage(this.lang) !== primaryLanguage(to)) return undefined;
    if (wanted && wanted !== tone.formality && wanted !== tone.politeness) return undefined;
    const closeness = this.lang === to ? 2 : variantOf(this.lang) === variantOf(to) ? 1 : 0;
    return 1000 * new Set(this.needs.map(({ slot }) => slot)).size + (wanted ? 10 : 0) + closeness;
  }

  /** The text, or `undefined` if a slot that it needs is missing. */
  fill(slots: readonly Slot[], to: string): string | undefined {
    const values = this.needs.map(({ key, slot: name, read }) => {
      const slot = slots.find((one) => one.name === name);
      return [key, slot && read(slot, to)];
    });
    return values.some(([, value]) => value === undefined)
      ? undefined
      : String(this.format.format(Object.fromEntries(values)));
  }
}

/** Of the patterns whose slots are all there, fills the one that uses the most, in the nearest tone and language. */
export function fillBest(
  patterns: readonly Pattern[],
  meaning: Meaning,
  slots: readonly Slot[],
  to: string,
): { text: string; lang: string } | undefined {
  const ranked = patterns
    .flatMap((pattern) => ({ pattern, fit: pattern.fit(to, meaning) ?? -1 }))
    .filter(({ fit }) => fit >= 0);
  for (const { pattern } of ranked.sort((a, b) => b.fit - a.fit)) {
    const text = pattern.fill(slots, to);
    if (text !== undefined) return { text, lang: pattern.lang };
  }
  return undefined;
}
