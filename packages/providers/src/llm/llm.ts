import { record } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { Assistant, Question } from "@earthcloud/parse";
import { createBreaker } from "@earthcloud/resilience";
import type { Operation } from "effection";
import { baseUrl, callJson, postJson, ServiceError, type ServiceOptions } from "../web/call.js";
import { replyText, trailingJson } from "./reply-text.js";

export interface LlmOptions extends ServiceOptions {
  model: string;
  /** Further fields for each request, such as `{ enable_thinking: false }`. */
  extra?: object;
}

export interface Llm extends Assistant {
  /** The model's free answer to a message. */
  chat(instructions: string, message: string): Operation<string>;
}

/** Ways to ask for JSON, strictest first. The second is llama.cpp's. */
const FORMATS: ((schema: object) => object | undefined)[] = [
  (schema) => ({ type: "json_schema", json_schema: { name: "answer", strict: true, schema } }),
  (schema) => ({ type: "json_object", schema }),
  () => ({ type: "json_object" }),
  () => undefined,
];

/** llama-cpp-python answers a format that it does not know with 500. */
const rejectsFormat = (error: unknown): boolean =>
  error instanceof ServiceError &&
  !/data_?inspection|content_?filter|context.length/i.test(error.body) &&
  (error.status === 400 || error.status === 422 || (error.status === 500 && error.body.includes("response_format")));

/**
 * Any server with OpenAI's chat API. It is `parse`'s assistant as it stands.
 * @example const llm = createLlm({ url: "http://localhost:11434/v1", model: "qwen3" });
 */
export function createLlm({ url, model, apiKey, timeoutMs, extra }: LlmOptions): Llm {
  const base = baseUrl(url, "the LLM").replace(/\/chat\/completions$/, "");
  const endpoint = `${base}${new URL(base).pathname === "/" ? "/v1" : ""}/chat/completions`;
  const name = `llm:${model}`;
  const guarded = createBreaker({
    onChange: (open) => record(instruments.breakerOpen.name, Number(open), { kind: "llm", name }),
  });
  let understood = 0;
  let settings: object = { temperature: 0 };

  function* complete(instructions: string, content: string, response_format?: object): Operation<unknown> {
    const messages = [
      { role: "system", content: instructions },
      { role: "user", content },
    ];
    const sent = settings;
    try {
      const init = postJson(
        { model, messages, response_format, ...sent, ...extra },
        apiKey ? { authorization: `Bearer ${apiKey}` } : {},
      );
      return yield* callJson(endpoint, init, timeoutMs);
    } catch (error) {
      // Reasoning models take no temperature.
      if (!(rejectsFormat(error) && "temperature" in sent && /temperature/.test((error as ServiceError).body)))
        throw error;
      settings = {};
      return yield* complete(instructions, content, response_format);
    }
  }

  function* completeJson({ instructions, input, schema }: Question): Operation<unknown> {
    // Some servers enforce no schema, and some want to see the word JSON.
    const prompt = `${instructions}\nAnswer with one JSON object that fits this schema, and nothing else:\n${JSON.stringify(schema)}`;
    for (let level = understood; ; level++) {
      try {
        const completion = yield* complete(prompt, JSON.stringify(input), FORMATS[level]?.(schema));
        understood = level;
        return completion;
      } catch (error) {
        if (level === FORMATS.length - 1 || !rejectsFormat(error)) throw error;
      }
    }
  }

  return {
    name,
    *ask(question) {
      return trailingJson(replyText(yield* guarded(() => completeJson(question))));
    },
    *chat(instructions, message) {
      return replyText(yield* guarded(() => complete(instructions, message)));
    },
  };
}
