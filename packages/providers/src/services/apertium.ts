import type { Translated, Translator } from "@earthcloud/realize";
import { z } from "zod";
import { baseUrl, callJson, type ServiceOptions } from "../web/call.js";
import { expectShape } from "../web/shape.js";
import { type Pair, withListedPairs } from "./pairs.js";

const Pairs = z.object({ responseData: z.array(z.object({ sourceLanguage: z.string(), targetLanguage: z.string() })) });
const Answer = z.object({ responseData: z.object({ translatedText: z.string() }) });
/** APy silently drops what comes after ten chunks, which under load may be little more than this. */
const LONGEST = 4000;

/**
 * An Apertium APy server.
 * @example createRealize({ chain: [apertiumTranslator({ url: "http://localhost:2737" })] })
 */
export function apertiumTranslator({ url, timeoutMs }: Omit<ServiceOptions, "apiKey">): Translator {
  const base = baseUrl(url, "Apertium");
  return withListedPairs(
    "apertium",
    function* () {
      const { responseData } = expectShape(Pairs, yield* callJson(`${base}/listPairs`, {}, timeoutMs));
      return responseData.map(({ sourceLanguage, targetLanguage }): Pair => [sourceLanguage, targetLanguage]);
    },
    function* (texts, pair) {
      const answers: (Translated | undefined)[] = [];
      for (const q of texts) {
        const body = new URLSearchParams({ langpair: pair.join("|"), q, markUnknown: "no", format: "txt" });
        const answer =
          q.length > LONGEST ? undefined : yield* callJson(`${base}/translate`, { method: "POST", body }, timeoutMs);
        answers.push(
          answer === undefined ? undefined : { text: expectShape(Answer, answer).responseData.translatedText },
        );
      }
      return answers;
    },
  );
}
