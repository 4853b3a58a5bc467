import { splitSentences } from "@earthcloud/language";
import { LRUCache } from "lru-cache";
import type { Translator } from "../translator.js";
import { type Entry, pairsOf } from "./entries.js";

const exact = (text: string): string => text.normalize("NFKC").replace(/\s+/g, " ").trim();
/** A question mark changes what is said; case and a final full stop do not. */
const loose = (text: string): string =>
  `~${exact(text)
    .toLowerCase()
    .replaceAll("’", "'")
    .replace(/[.。]$/, "")}`;

const sentencesOf = (text: string, lang: string): string[] =>
  splitSentences(text, lang).map(({ start, end }) => text.slice(start, end));

function index(entries: readonly Entry[], from: string, to: string): Map<string, string> {
  const pairs = pairsOf(entries, from, to);
  const parts = pairs.flatMap(([source, target]) => {
    const [sources, targets] = [sentencesOf(source, from), sentencesOf(target, to)];
    return sources.length > 1 && sources.length === targets.length ? sources.map((one, n) => [one, targets[n]]) : [];
  }) as [string, string][];
  // Later entries win, and whole entries win over the sentences of others.
  return new Map(
    [...parts, ...pairs].flatMap(([source, target]) => [
      [loose(source), target],
      [exact(source), target],
    ]),
  );
}

/**
 * A translation memory: it answers for the sentences and texts that it holds, in either direction.
 * @example createMemory([{ en: "Your order has shipped.", "zh-CN": "您的订单已发货。" }])
 */
export function createMemory(entries: readonly Entry[], name = "memory"): Translator {
  const indexes = new LRUCache<string, Map<string, string>>({ max: 32 });
  return {
    name,
    method: "memory",
    serves: () => true,
    *translate({ texts, from, to }) {
      const known = indexes.get(`${from} ${to}`) ?? index(entries, from, to);
      indexes.set(`${from} ${to}`, known);
      return texts
        .map((text) => known.get(exact(text)) ?? known.get(loose(text)))
        .map((text) => (text ? { text } : undefined));
    },
  };
}
