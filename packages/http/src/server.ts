import type { AddressInfo } from "node:net";
import { invoke } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, resource, until, useScope } from "effection";
import { type FastifyError, fastify } from "fastify";
import { z } from "zod";
import { type ApiKeys, bearerCheck } from "./access/keys.js";
import { checkLocalCaller, isLoopback } from "./access/loopback.js";
import { BODY_LIMIT, sendError } from "./errors.js";
import { acceptJson } from "./json-body.js";
import { openApiDocument } from "./openapi.js";
import { eventRoutes } from "./routes/events.js";
import { mount } from "./routes/mount.js";
import { route } from "./routes/route.js";
import { trailRoutes } from "./routes/trails.js";
import { turnRoutes } from "./routes/turns.js";

const PUBLIC = new Set(["/health/ready", "/openapi.json"]);

export interface HttpOptions {
  /** Default 8080; 0 takes a free one. */
  port?: number;
  /** Default 127.0.0.1. */
  host?: string;
  /** `false` serves without keys, on loopback only. */
  keys: ApiKeys | false;
  /** Hears of failures that are the server's own. Default: standard error. */
  onError?(error: unknown): void;
}

const ready = route({
  method: "GET",
  path: "/health/ready",
  summary: "Whether the host can take turns",
  input: z.object({}),
  output: z.object({ status: z.literal("ready") }),
  *run() {
    try {
      yield* invoke(Trail.list({ of: "events", limit: 1 }));
    } catch (cause) {
      throw new EarthCloudError("unavailable", "The trail does not answer.", { cause });
    }
    return { status: "ready" };
  },
});

/**
 * Serves the agents that are installed in the calling scope, until that ends.
 * @example const { url } = yield* useHttpServer({ port: 0, keys: { [key]: "Admin" } });
 */
export function useHttpServer(options: HttpOptions): Operation<{ url: string }> {
  return resource(function* (provide) {
    const { port = 8080, host = "127.0.0.1", keys, onError = console.error } = options;
    if (keys === false && !isLoopback(host)) {
      throw new EarthCloudError("invalid_request", `Serving without keys works on loopback only, not on ${host}.`);
    }
    const checkBearer = keys === false ? undefined : bearerCheck(keys);
    const app = fastify({
      bodyLimit: BODY_LIMIT,
      requestTimeout: 60_000,
      forceCloseConnections: true,
      routerOptions: { maxParamLength: 8192 },
      frameworkErrors: (error, _, reply) => sendError(error, reply, onError),
    });
    acceptJson(app);
    app.setErrorHandler((error: FastifyError, _, reply) => sendError(error, reply, onError));
    app.setNotFoundHandler(({ method, url }) => {
      throw new EarthCloudError("not_found", `There is no route ${method} ${url.split("?")[0]}. See /openapi.json.`);
    });
    app.addHook("onRequest", async ({ headers, method, routeOptions }) => {
      if (!checkBearer) checkLocalCaller(headers);
      else if (!PUBLIC.has(routeOptions.url ?? "")) checkBearer(headers.authorization, method);
    });
    const routes = [...turnRoutes, ...trailRoutes, ...eventRoutes(), ready];
    mount(app, routes, yield* useScope());
    let document: object | undefined;
    app.get("/openapi.json", async () => (document ??= openApiDocument(routes)));
    try {
      yield* until(app.listen({ port, host }));
      const bound = (app.server.address() as AddressInfo).port;
      yield* provide({ url: `http://${host.includes(":") ? `[${host}]` : host}:${bound}` });
    } finally {
      yield* until(app.close());
    }
  });
}
