import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { noRoute } from "../errors.js";
import type { Ticket, Workload } from "../lifecycle/workload.js";
import type { RateLimit } from "../limits/rate-limit.js";
import type { Settings } from "../options.js";
import type { Route } from "../routes/route.js";
import type { Credentials } from "./credentials.js";
import { isProbe, isPublic } from "./public.js";
import type { Caller } from "./writer.js";

declare module "fastify" {
  interface FastifyRequest {
    caller: Caller | undefined;
    /** Probes have none. */
    ticket: Ticket | undefined;
  }
  interface FastifyContextConfig {
    route?: Route;
    /** Part of the console, which is served from memory: as open as a probe. */
    page?: boolean;
  }
}

export interface Guards {
  credentials: Credentials;
  limit: RateLimit | undefined;
  workload: Workload;
}

/** Every request passes here before its body is read: rate limits, then key and role, then the bound on work. */
export function guard(app: FastifyInstance, { credentials, limit, workload }: Guards, settings: Settings): void {
  app.decorateRequest("caller", undefined).decorateRequest("ticket", undefined);

  app.addHook("onRequest", (request: FastifyRequest, reply: FastifyReply, done) => {
    const { url: route = "", config } = request.routeOptions;
    const open = config.page || isPublic(route, settings);
    if (!open) request.caller = credentials.identify(request.raw);
    // A wrong key is refused even where none is needed, so that its holder hears of it.
    const guest = config.route?.guests && !request.caller && !request.headers.authorization && settings.keys !== false;
    const kind = guest ? "guests" : config.route?.stream ? "streams" : "requests";

    function admit(refusal?: Error): void {
      try {
        if (refusal) throw refusal;
        credentials.authorize(request.raw, request.caller, open || kind === "guests");
        if (request.is404) throw noRoute(request, reply);
        if (!config.page && !isProbe(route)) request.ticket = workload.admit(reply.raw, kind);
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    }

    const verdict = open ? undefined : limit?.(request);
    if (verdict instanceof Promise) verdict.then(admit, admit);
    else admit(verdict);
  });
}
