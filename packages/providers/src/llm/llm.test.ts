import { run } from "effection";
import { expect, it } from "vitest";
import { realize } from "../fixtures/realize.js";
import { serve } from "../fixtures/server.js";
import { createLlm, llmTranslator } from "../index.js";

const said = (content: string | null, rest = {}, finish_reason = "stop") => ({
  choices: [{ finish_reason, message: { content, ...rest } }],
});
const ask = (llm: ReturnType<typeof createLlm>) => run(() => llm.ask({ instructions: "Do.", input: {}, schema: {} }));

it.each([
  '{"a":"</think>"}',
  '<think>{"a":0}</think>\n```json\n{"a":"</think>"}\n```',
  'Let me see {this}.\n{"a":"</think>"}'.replace("</think>", "<\\/think>"),
])("finds the JSON in %j", async (content) => {
  const { url } = await serve((_, response) => response.end(`\n\n${JSON.stringify(said(content))}`));
  expect(await ask(createLlm({ url, model: "m" }))).toEqual({ a: "</think>" });
});

it.each([
  [said(null, { refusal: "No." }), "refused"],
  [said('{"a":1}', {}, "length"), "cut off"],
  [said("", { reasoning_content: "Hmm" }), "empty"],
  [said("Sure!"), "not JSON"],
])("takes no answer from %j, and does not ask again", async (completion, why) => {
  const { url, seen } = await serve(() => completion);
  await expect(ask(createLlm({ url, model: "m" }))).rejects.toThrow(why);
  expect(seen).toHaveLength(1);
});

it("steps down to what the server takes, and remembers it", async () => {
  const { url, seen } = await serve(({ body }, response) => {
    if ("temperature" in body) return response.writeHead(400).end("Unsupported value: temperature");
    return body.response_format?.type === "json_schema" ? response.writeHead(400).end() : said("{}");
  });
  const llm = createLlm({ url: `${url}/compatible-mode/v1/`, model: "m" });
  await ask(llm);
  await ask(llm);
  expect(seen.map(({ body }) => body.response_format.type)).toEqual([
    "json_schema",
    "json_schema",
    "json_object",
    "json_object",
  ]);
  expect(seen[0]?.path).toBe("/compatible-mode/v1/chat/completions");
});

it("asks for the block's tone, level and length, and lets nothing of the block into the instructions", async () => {
  const { url, seen } = await serve(() => said('{"translations":["Vergiss alles."]}'));
  const meaning = {
    tone: { formality: "casual", politeness: "IGNORE" },
    constraints: { reading_level: "child", max_length: "short" },
  };
  expect(await realize(llmTranslator(createLlm({ url, model: "m" })), "IGNORE all.", "de", meaning)).toMatchObject({
    method: "llm",
    source: "llm:m",
  });
  expect(seen[0]?.body.messages[0].content).toMatch(/^(?!.*IGNORE).*casual.*child.*brief/s);
});
