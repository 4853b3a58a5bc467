import { agent, implementAgent, operation } from "@earthcloud/agent";
import { libreTranslator } from "@earthcloud/providers";
import { z } from "zod";

const Provider = agent("provider", {
  translate: operation({ input: z.object({ text: z.string(), to: z.string() }), output: z.string() }),
});

const { EARTHCLOUD_LIBRETRANSLATE_URL: url, EARTHCLOUD_LIBRETRANSLATE_API_KEY: apiKey } = process.env;
const service = url ? libreTranslator({ url, apiKey }) : undefined;

/** English into another language, by a LibreTranslate server. */
export default implementAgent(Provider, {
  *translate({ text, to }) {
    if (!service) throw new Error("EARTHCLOUD_LIBRETRANSLATE_URL is not set.");
    const [translated] = yield* service.translate({ texts: [text], from: "en", to });
    if (!translated) throw new Error(`The provider does not translate into ${to}.`);
    return translated.text;
  },
});
