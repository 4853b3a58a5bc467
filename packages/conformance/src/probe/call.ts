import type { z } from "zod";
import { type Connection, type Sending, send, textOf } from "./connection.js";
import { expectSame, expectShape, expectThat, Untested } from "./expect.js";

const CODES = { 400: "invalid_request", 401: "unauthorized", 404: "not_found", 409: "conflict", 410: "gone" };

export interface Answer {
  request: string;
  status: number;
  headers: Headers;
  text: string;
  /** Absent unless the text is JSON. */
  json?: unknown;
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** One request and its whole answer, whatever the status. A key that may not do it leaves the rule untested. */
export async function call(server: Connection, request: string, sending: Sending = {}): Promise<Answer> {
  const response = await send(server, request, sending);
  let text = "";
  for await (const part of textOf(server, request, response)) text += part;
  if (response.status === 403 && sending.token === undefined)
    throw new Untested(`${request} answered 403. Give a key that may write and erase.`);
  return { request, status: response.status, headers: response.headers, text, json: jsonOf(text) };
}

export function expectStatus({ request, status, json, text }: Answer, expected: number): void {
  expectThat(status === expected, `${expected} from ${request}`, { status, body: json ?? text });
}

/** The body of an answer that has to be a 200 of this shape. */
export function bodyOf<Schema extends z.ZodType>(answer: Answer, schema: Schema): z.output<Schema> {
  expectStatus(answer, 200);
  expectThat(answer.json !== undefined, `JSON from ${answer.request}`, answer.text);
  return expectShape(answer.request, answer.json, schema);
}

export async function ask<Schema extends z.ZodType>(
  server: Connection,
  request: string,
  schema: Schema,
  body?: unknown,
): Promise<z.output<Schema>> {
  return bodyOf(await call(server, request, { body }), schema);
}

/** The request has to be refused with this status, and with the code that goes with it. */
export async function refused(
  server: Connection,
  status: keyof typeof CODES,
  request: string,
  sending?: Sending,
): Promise<Answer> {
  const answer = await call(server, request, sending);
  expectStatus(answer, status);
  expectSame(`'error' from ${request}`, (answer.json as { error?: unknown } | undefined)?.error, CODES[status]);
  return answer;
}
