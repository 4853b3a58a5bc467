import { type FastifyError, type FastifyInstance, fastify } from "fastify";
import type { Logger } from "pino";
import { httpsOptions } from "./access/certificates.js";
import { BODY_LIMIT, type Report, refuseUnreadable, sendError } from "./errors.js";
import { acceptJson } from "./json-body.js";
import { observe, requestIdOf } from "./logs/requests.js";
import type { Settings } from "./options.js";
import { routeUpgrades, SocketAwareMessage } from "./sockets/upgrade.js";

/** Fastify with what holds for every request, refused or not: TLS, sizes, its id, its log line and the error bodies. */
export function createApp({ tls, trustedProxies }: Settings, log: Logger, report: Report): FastifyInstance {
  const reading = { IncomingMessage: SocketAwareMessage };
  const app = fastify({
    ...((tls ? { https: { ...httpsOptions(tls), ...reading } } : { http: reading }) as object),
    bodyLimit: BODY_LIMIT,
    requestTimeout: 60_000,
    forceCloseConnections: true,
    return503OnClosing: false,
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    genReqId: requestIdOf,
    routerOptions: { maxParamLength: 8192 },
    clientErrorHandler: refuseUnreadable,
    frameworkErrors(error, request, reply) {
      observe(request, reply, log);
      sendError(error, reply, report);
    },
  });
  acceptJson(app);
  routeUpgrades(app);
  app.setErrorHandler((error: FastifyError, _, reply) => sendError(error, reply, report));
  app.addHook("onRequest", (request, reply, done) => {
    observe(request, reply, log);
    done();
  });
  return app;
}
