import type { ServerResponse } from "node:http";
import { describe, expect, it } from "vitest";
import { realize } from "./fixtures/realize.js";
import { type Seen, serve } from "./fixtures/server.js";
import {
  apertiumTranslator,
  createLlm,
  deeplTranslator,
  libreTranslator,
  llmTranslator,
  type ServiceOptions,
} from "./index.js";

const german = (text: string) => text.replace("Write to", "Schreib an").replace("about", "wegen");
const TEXT = "Write to a@example.com about 12 < {n} & more.";
const listing = ({ path }: Seen) =>
  ({
    "/languages": [{ code: "en", targets: ["de", "zh-Hans", "zh-Hant"] }],
    "/listPairs": { responseData: [{ sourceLanguage: "eng", targetLanguage: "deu" }] },
  })[path];

const services = {
  llm: {
    make: (options: ServiceOptions) => llmTranslator(createLlm({ ...options, model: "m" })),
    answer: ({ body }: Seen) => {
      const content = JSON.stringify({ translations: JSON.parse(body.messages[1].content).sentences.map(german) });
      return { choices: [{ finish_reason: "stop", message: { content } }] };
    },
    sent: { path: "/v1/chat/completions", headers: { authorization: "Bearer secret" }, body: { model: "m" } },
  },
  deepl: {
    make: (options: ServiceOptions) => deeplTranslator({ ...options, apiKey: "secret" }),
    answer: ({ body }: Seen) => ({ translations: body.text.map((text: string) => ({ text: german(text) })) }),
    sent: {
      path: "/v2/translate",
      headers: { authorization: "DeepL-Auth-Key secret" },
      body: {
        source_lang: "EN",
        target_lang: "DE",
        formality: "prefer_more",
        text: ["Write to <x>0</x> about 12 &lt; <x>1</x> &amp; more."],
      },
    },
  },
  libretranslate: {
    make: libreTranslator,
    answer: ({ body }: Seen) => ({ translatedText: body.q.map(german) }),
    sent: { path: "/translate", body: { source: "en", target: "de", api_key: "secret" } },
  },
  apertium: {
    make: apertiumTranslator,
    answer: ({ body }: Seen) => ({ responseData: { translatedText: german(body.q) }, responseStatus: 200 }),
    sent: { path: "/translate", body: { langpair: "eng|deu", markUnknown: "no", format: "txt" } },
  },
};

describe.each(Object.entries(services))("%s", (_, { make, answer, sent }) => {
  async function against(behave: (request: Seen, response: ServerResponse) => unknown, timeoutMs?: number) {
    const { url, seen } = await serve((request, response) => listing(request) ?? behave(request, response));
    const result = await realize(make({ url, apiKey: "secret", timeoutMs }), TEXT, "de", {
      tone: { formality: "formal" },
    });
    return { ...result, seen: seen.filter(({ method }) => method === "POST") };
  }

  it("translates as documented, and never sees what must not change", async () => {
    const { text, seen } = await against(answer);
    expect({ text, seen }).toMatchObject({ text: german(TEXT), seen: [sent] });
    expect(JSON.stringify(seen)).not.toContain("a@example.com");
  });

  it("waits as long as a 429 asks, then goes on", async () => {
    let from = 0;
    const { text, seen } = await against((request, response) => {
      from ||= Date.now() + 900;
      return Date.now() < from ? response.writeHead(429, { "retry-after": "1" }).end() : answer(request);
    });
    expect([text, seen.length]).toEqual([german(TEXT), 2]);
  });

  it.each([
    [
      "a 429 that asks for an hour",
      (r: ServerResponse) => r.writeHead(429, { "retry-after": "3600" }).end(),
      "too many requests",
    ],
    ["a refused key", (r: ServerResponse) => r.writeHead(403).end("bad key secret"), "the key is refused"],
    ["a redirect", (r: ServerResponse) => r.writeHead(307, { location: "/elsewhere" }).end(), "HTTP 307"],
    ["a page", (r: ServerResponse) => r.end("<html>"), "not JSON"],
    ["other JSON", (r: ServerResponse) => r.end("{}"), "no valid"],
    [
      "a cut-off body",
      (r: ServerResponse) => void r.writeHead(200, { "content-length": 99 }).write("{", () => r.destroy()),
      "cut off",
    ],
  ])("says why after %s", async (_, behave, why) => {
    const { reason } = await against((_, response) => behave(response));
    expect(reason).toContain(why);
    expect(reason).not.toContain("secret");
  });

  it("gives up on a hang", async () => {
    expect((await against(() => undefined, 300)).reason).toContain("no answer within 300 ms");
  });
});

it("asks LibreTranslate in its own codes, and only for pairs that it lists", async () => {
  const { url, seen } = await serve((request) => listing(request) ?? { translatedText: ["会议"] });
  const libre = libreTranslator({ url });
  expect((await realize(libre, "meeting", "zh-TW")).text).toBe("會議");
  expect((await realize(libre, "meeting", "sw")).reason).toContain("Nothing here translates");
  expect(seen.map(({ body }) => body.target)).toEqual([undefined, "zh-Hans"]);
});
