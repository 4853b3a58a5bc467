import { type Operation, resource, until, useScope } from "effection";
import { allowCors, allowedOrigins } from "./access/cors.js";
import { credentialsOf } from "./access/credentials.js";
import { guard } from "./access/guard.js";
import { recordWriters } from "./access/writer.js";
import { createApp } from "./app.js";
import { serveConsole } from "./console/routes.js";
import { Workload } from "./lifecycle/workload.js";
import { useRateLimit } from "./limits/rate-limit.js";
import { listen } from "./listen.js";
import { createLogger } from "./logs/logger.js";
import { reporter } from "./logs/requests.js";
import { observe } from "./metrics/observe.js";
import { withOpenApi } from "./openapi.js";
import { type HttpOptions, settingsOf } from "./options.js";
import { eventRoutes } from "./routes/events.js";
import { healthRoutes } from "./routes/health.js";
import { mount } from "./routes/mount.js";
import { statsRoutes } from "./routes/stats.js";
import { trailRoutes } from "./routes/trails.js";
import { turnRoutes } from "./routes/turns.js";
import { languageServerRoute } from "./sockets/language-server.js";

export interface HttpServer {
  url: string;
  /** Refuses new work and waits for the rest. The scope's end does this too, but may have ended the agents by then. */
  drain(): Promise<void>;
}

/**
 * Serves the agents that are installed in the calling scope, until that ends.
 * @example const { url } = yield* useHttpServer({ port: 0, keys: { [key]: "Admin" } });
 */
export function useHttpServer(options: HttpOptions): Operation<HttpServer> {
  return resource(function* (provide) {
    const settings = settingsOf(options);
    const log = createLogger(settings);
    const report = reporter(log, settings.onError);
    const origins = allowedOrigins(settings, log);
    const credentials = credentialsOf(settings, origins, log);
    const workload = new Workload(settings, log);
    const app = createApp(settings, log, report);
    const metrics = yield* observe(app, settings.pipelines);
    yield* until(allowCors(app, origins, settings));
    guard(app, { credentials, limit: yield* useRateLimit(settings, log), workload }, settings);
    yield* recordWriters();
    const scope = yield* useScope();
    const health = healthRoutes(settings, workload, metrics.figures, scope, log);
    const routes = [...turnRoutes, ...trailRoutes, ...eventRoutes(), ...health];
    if (settings.stats) routes.push(...statsRoutes(settings.stats));
    if (settings.pipelines) {
      const { pipelineRoutes } = yield* until(import("./pipelines/routes.js"));
      routes.push(...pipelineRoutes(settings.pipelines));
    }
    if (settings.languageServer) routes.push(languageServerRoute(settings.languageServer, settings));
    mount(app, withOpenApi([...routes, metrics.route], settings), scope, report);
    if (settings.console) serveConsole(app, settings.console);
    try {
      const url = yield* until(listen(app, settings));
      log.info({ url }, "listening");
      yield* provide({ url, drain: () => workload.drain() });
    } finally {
      yield* until(workload.drain().then(() => app.close()));
    }
  });
}
