import { unescape as percentDecode } from "node:querystring";
import { TimeoutError, timeout } from "@earthcloud/resilience";
import { scoped, until, useAbortSignal } from "effection";
import { z } from "zod";
import { createMeasure, textOf } from "../data.js";
import { describe, exchange, type Outgoing } from "../http/exchange.js";
import { spliceIntoUrl } from "../http/splice.js";
import { limits } from "../limits.js";
import { StageError } from "../stage-error.js";
import { type Action, checkSettings, numeric, parseSettings, word } from "./component.js";

const schema = z.object({
  url: z.string().refine((url) => /^\s*https?:\/\//i.test(url) && URL.canParse(url), "expected an http or https URL"),
  method: word("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS").default("GET"),
  headers: z.record(z.string(), z.unknown()).default({}),
  params: z.record(z.string(), z.unknown()).default({}),
  body: z.unknown().optional(),
  timeout: numeric(z.number().positive().max(limits.timeoutMs)).default(30),
  follow_redirects: z.boolean().default(true),
});

/** A `timeout` above this is in milliseconds. */
const MOST_SECONDS = 300;

/** These follow from the URL and the body, and could otherwise send a request somewhere that was not checked. */
const DERIVED_HEADERS = ["host", "content-length", "transfer-encoding", "connection"];

/** Makes one HTTP request. Any answer but 2xx is a failure. */
export const httpRequest: Action = {
  name: "http_request",
  splices: { url: spliceIntoUrl },
  check: (settings, source) => checkSettings("http_request", schema, settings, source),
  *run(config, { allowedHosts, redact }) {
    const settings = parseSettings(schema, config);
    const request = requestOf(settings);
    const ms = settings.timeout > MOST_SECONDS ? settings.timeout : settings.timeout * 1000;
    const started = performance.now();
    try {
      const { url, response, body } = yield* timeout(ms, () =>
        scoped(function* () {
          return yield* until(exchange(request, settings.follow_redirects, allowedHosts, yield* useAbortSignal()));
        }),
      );
      createMeasure()(body);
      return {
        status_code: response.status,
        headers: Object.fromEntries([...response.headers.keys()].map((name) => [name, response.headers.get(name)])),
        body,
        elapsed_ms: Math.round(performance.now() - started),
        success: true,
        url: redact(url.href),
      };
    } catch (error) {
      if (!(error instanceof TimeoutError)) throw error;
      throw new StageError("TimeoutError", `${describe(request)} timed out after ${ms} ms`);
    }
  },
};

function requestOf(settings: z.output<typeof schema>): Outgoing {
  const { method, body } = settings;
  const url = new URL(settings.url);
  const added = new URLSearchParams();
  for (const [name, value] of Object.entries(settings.params)) {
    for (const item of [value].flat()) if (item !== null) added.append(name, textOf(item));
  }
  if (added.size > 0) url.search += `${url.search ? "&" : ""}${added}`;

  const headers = headersOf(settings.headers);
  if (url.username || url.password) {
    const credentials = Buffer.from(percentDecode(`${url.username}:${url.password}`)).toString("base64");
    if (!headers.has("authorization")) headers.set("authorization", `Basic ${credentials}`);
    url.username = "";
    url.password = "";
  }
  if (body === undefined || method === "GET" || method === "HEAD") return { url, method, headers };
  if (!headers.has("content-type")) headers.set("content-type", "application/json");
  const isText = typeof body === "string" && !/json/i.test(headers.get("content-type") ?? "");
  return { url, method, headers, body: isText ? body : JSON.stringify(body) };
}

function headersOf(fields: Record<string, unknown>): Headers {
  const headers = new Headers();
  for (const [name, value] of Object.entries(fields)) {
    if (value === null || DERIVED_HEADERS.includes(name.toLowerCase())) continue;
    try {
      // A header is bytes, so text beyond ASCII goes as UTF-8.
      headers.set(name, Buffer.from(textOf(value)).toString("latin1"));
    } catch {
      throw new StageError("ValidationError", `the header ${JSON.stringify(name)} has a line break or a bad name`);
    }
  }
  return headers;
}
