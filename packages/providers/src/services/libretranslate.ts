import type { Translator } from "@earthcloud/realize";
import { z } from "zod";
import { inBatches } from "../web/batches.js";
import { baseUrl, callJson, postJson, type ServiceOptions } from "../web/call.js";
import { expectShape } from "../web/shape.js";
import { type Pair, withListedPairs } from "./pairs.js";

const Languages = z.array(z.object({ code: z.string(), targets: z.array(z.string()) }));
const Answer = z.object({ translatedText: z.array(z.string()) });
const BATCH = { count: 20, characters: 2000 };

/**
 * A LibreTranslate server.
 * @example createRealize({ chain: [libreTranslator({ url: "http://localhost:5000" })] })
 */
export function libreTranslator({ url, apiKey, timeoutMs }: ServiceOptions): Translator {
  const base = baseUrl(url, "LibreTranslate").replace(/\/translate$/, "");
  return withListedPairs(
    "libretranslate",
    function* () {
      const languages = expectShape(Languages, yield* callJson(`${base}/languages`, {}, timeoutMs));
      return languages.flatMap(({ code, targets }) => targets.map((target): Pair => [code, target]));
    },
    (texts, [source, target]) =>
      inBatches(texts, BATCH, function* (q) {
        const init = postJson({ q, source, target, format: "text", api_key: apiKey });
        return expectShape(Answer, yield* callJson(`${base}/translate`, init, timeoutMs)).translatedText;
      }),
  );
}
