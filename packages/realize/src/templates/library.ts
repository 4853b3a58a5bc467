import type { GlyphBlock, Meaning, Slot } from "@earthcloud/glyphir";
import { scriptConverter } from "../chinese-script.js";
import type { Made } from "../outcome.js";
import { polish } from "../text/polish.js";
import { PARAPHRASES } from "./paraphrases.js";
import { fillBest, Pattern, type Template } from "./pattern.js";

/** Under this, an intent is too doubtful to speak for the words that were said. */
const SURE = 0.8;

export interface Library {
  name: string;
  patterns(intent: string): Pattern[];
}

export function userLibrary(templates: readonly Template[]): Library {
  const all = templates.map((template) => new Pattern(template));
  return { name: "templates", patterns: (intent) => all.filter(({ template }) => template.intent === intent) };
}

/** Every ICU message that a paraphrase's notation stands for. */
function variants(text: string): string[] {
  const [whole, before = "", names = "", after = ""] = /\[([^{]*)\{([^}]*)\}([^\]]*)\]/.exec(text) ?? [];
  if (!whole) return [text];
  return [...names.split("|").map((name) => `${before}{${name}}${after}`), ""].flatMap((part) =>
    variants(text.replace(whole, part)),
  );
}

const compiled = new Map<string, Pattern[]>();

export const builtInLibrary: Library = {
  name: "built-in templates",
  patterns(intent) {
    if (!Object.hasOwn(PARAPHRASES, intent)) return [];
    const compile = (notation: string, n: number): Pattern[] =>
      variants(notation).map((text) => new Pattern({ intent, lang: n === 0 ? "en" : "zh-CN", text, paraphrase: true }));
    if (!compiled.has(intent)) compiled.set(intent, PARAPHRASES[intent]?.flatMap(compile) ?? []);
    return compiled.get(intent) ?? [];
  },
};

async function say(
  library: Library,
  meaning: Meaning,
  slots: Slot[],
  to: string,
  spoken: boolean,
): Promise<string | undefined> {
  const { kind = "", confidence = 1 } = meaning.intent ?? {};
  if (spoken && confidence < SURE) return undefined;
  const patterns = library.patterns(kind).filter(({ template }) => !spoken || template.paraphrase);
  const filled = fillBest(patterns, meaning, slots, to);
  if (!filled) return undefined;
  const text =
    library === builtInLibrary && meaning.tone?.formality === "formal"
      ? polish(filled.text, "", to, meaning.tone)
      : filled.text;
  return (await scriptConverter(filled.lang, to))(text);
}

/** A block that has no words, by its intent and slots. */
export async function fromMeaning(
  library: Library,
  { meaning = {}, segments = [] }: GlyphBlock,
  to: string,
): Promise<Made | undefined> {
  const intent = meaning.intent ?? segments[0]?.intent;
  const text = await say(
    library,
    { ...meaning, intent },
    segments.flatMap(({ slots = [] }) => slots),
    to,
    false,
  );
  return text === undefined ? undefined : { text, method: "template", source: library.name, warnings: [] };
}

/** A block that has words, sentence by sentence, if the intent of each is sure. */
export async function paraphrase(
  library: Library,
  { meaning = {}, segments = [] }: GlyphBlock,
  to: string,
): Promise<Made | undefined> {
  const said: string[] = [];
  const parts =
    segments.length > 1 ? segments : [{ intent: meaning.intent ?? segments[0]?.intent, slots: segments[0]?.slots }];
  for (const { intent, slots = [] } of parts) {
    const text = await say(library, { ...meaning, intent }, slots, to, true);
    if (text === undefined) return undefined;
    said.push(text);
  }
  const warning = {
    code: "paraphrase",
    message: "Made from the intent and its slots, not translated: details may be missing.",
  };
  return {
    text: said.join(/^(zh|ja)\b/.test(to) ? "" : " "),
    method: "template",
    source: library.name,
    warnings: [warning],
  };
}
