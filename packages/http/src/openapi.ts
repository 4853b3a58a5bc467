import { STATUS_CODES } from "node:http";
import { ErrorBody, GLYPHIR_VERSION } from "@earthcloud/glyphir";
import { call } from "effection";
import { z } from "zod";
import { isProbe, isPublic } from "./access/public.js";
import { isProtocolPath, PlainErrorBody } from "./errors.js";
import type { Settings } from "./options.js";
import { hasBody, type Route, route } from "./routes/route.js";

function schemaOf(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return rest;
}

const json = (schema: object): object => ({ content: { "application/json": { schema } } });

const header = (description: string, type: string): object => ({ description, schema: { type } });
const headers = { "X-Request-ID": header("The caller's own, or else a new UUID.", "string") };
const resumeFrom = {
  name: "Last-Event-ID",
  in: "header",
  description: "The id of the last frame received.",
  schema: { type: "string" },
};

/** Each error status with its meaning, for those that this route can give. */
function failures(route: Route, settings: Settings): [number, string][] {
  const { method, path } = route;
  const [open, working] = [isPublic(path, settings), !isProbe(path)];
  const reads = method !== "GET";
  const all: [boolean, number, string][] = [
    [true, 400, "The request is malformed; the message names the field."],
    [!open, 401, "No known key or certificate."],
    [!open || settings.keys === false, 403, "The role is too weak or, without keys, the caller is not local."],
    [working || path === "/health/detail", 404, "There is no such thing."],
    [
      reads,
      409,
      isProtocolPath(path) ? "An id was used before, with other content." : "It conflicts with the state of things.",
    ],
    [isProtocolPath(path), 410, "The content was erased."],
    [reads, 413, "The body is too large."],
    [reads, 415, route.lenient ? "The body's encoding is not gzip." : "The body is not JSON."],
    [route.stream === "websocket", 426, "The request is no WebSocket upgrade."],
    [working || !open, 429, "Over a rate limit, or the server is full."],
    [true, 431, "The request line and headers are too large."],
    [true, 500, "The server failed."],
    [working, 503, "The server is shutting down, or something that it needs does not answer."],
  ];
  return all.filter(([occurs]) => occurs).map(([, status, meaning]) => [status, meaning]);
}

function responsesOf(route: Route, settings: Settings): object {
  const { path, output, stream, answers = {} } = route;
  const error = json({ $ref: `#/components/schemas/${isProtocolPath(path) ? "Error" : "PlainError"}` });
  const retry = { ...headers, "Retry-After": header("Seconds to wait.", "integer") };
  const frame = {
    type: "object",
    properties: {
      id: { type: "string" },
      event: { type: "string" },
      data: { type: "string", contentMediaType: "application/json" },
    },
  };
  const success = stream
    ? {
        description: "Server-sent events. A frame's data is JSON: see `x-data`, or `Error` for the event `error`.",
        content: { [stream]: { schema: frame, "x-data": schemaOf(output) } },
      }
    : {
        description: "The answer.",
        content: {
          "application/json": { schema: schemaOf(output) },
          ...(route.alsoText && { "text/plain": { schema: { type: "string" } } }),
        },
      };
  return Object.fromEntries([
    stream === "websocket"
      ? [101, { description: "A WebSocket of JSON text frames: see `x-data`.", headers, "x-data": schemaOf(output) }]
      : [200, { ...success, headers }],
    ...failures(route, settings).map(([status, description]) => [
      status,
      { description, headers: status === 429 || status === 503 ? retry : headers, ...(status !== 431 && error) },
    ]),
    ...Object.entries(answers).map(([status, body]) => [
      status,
      { description: STATUS_CODES[status], headers, ...json(schemaOf(body)) },
    ]),
  ]);
}

function describe(route: Route, settings: Settings): object {
  const { method, path, summary, input } = route;
  const { properties = {}, required = [] } = schemaOf(input);
  const inPath = (name: string): boolean => path.includes(`{${name}}`);
  const fields = Object.entries(properties);
  const parameters = fields
    .filter(([name]) => !hasBody(route) || inPath(name))
    .map(([name, schema]) => ({
      name,
      in: inPath(name) ? "path" : "query",
      required: inPath(name) || required.includes(name),
      schema,
    }));
  const body = {
    type: "object",
    properties: Object.fromEntries(fields.filter(([name]) => !inPath(name))),
    required: required.filter((name) => !inPath(name)),
  };
  const content = {
    "application/json": { schema: route.bodyIs ? properties[route.bodyIs] : body },
    ...(route.textIs && { "text/plain": { schema: { type: "string" } } }),
  };
  const needsBody = !route.lenient || (!route.bodyIs && body.required.length > 0);
  return {
    operationId: `${method.toLowerCase()}${path.replace(/^\/v1|[{}]/g, "").replace(/[/.]/g, "_")}`,
    summary,
    parameters: route.stream && isProtocolPath(path) ? [...parameters, resumeFrom] : parameters,
    ...(hasBody(route) && { requestBody: { required: needsBody, content } }),
    responses: responsesOf(route, settings),
    ...(isPublic(path, settings) && { security: [] }),
    ...(route.guests && { security: [{}, { bearer: [] }] }),
  };
}

function openApiDocument(routes: Route[], settings: Settings): object {
  const mutual = settings.tls?.ca !== undefined;
  const paths: Record<string, object> = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: describe(route, settings) };
  return {
    openapi: "3.1.0",
    info: { title: "EarthCloud", version: GLYPHIR_VERSION },
    paths,
    security: settings.keys === false ? [] : [{ bearer: [] }, ...(mutual ? [{ certificate: [] }] : [])],
    components: {
      securitySchemes: {
        bearer: { type: "http", scheme: "bearer" },
        ...(mutual && { certificate: { type: "mutualTLS" } }),
      },
      schemas: {
        Error: schemaOf(ErrorBody.extend({ requestId: z.string().optional() })),
        PlainError: schemaOf(PlainErrorBody),
      },
    },
  };
}

/** The routes, and one more that describes them all. */
export function withOpenApi(routes: Route[], settings: Settings): Route[] {
  let document: object | undefined;
  const all: Route[] = [
    ...routes,
    route({
      method: "GET",
      path: "/openapi.json",
      summary: "This document",
      input: z.object({}),
      output: z.looseObject({ openapi: z.string() }),
      run: () => call(() => (document ??= openApiDocument(all, settings))),
    }),
  ];
  return all;
}
