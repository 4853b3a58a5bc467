import type { IncomingMessage, ServerResponse } from "node:http";
import { queryValue, type Refusal } from "../network/admission.js";
import { type Door, reply } from "../network/listener.js";
import { HEARTBEAT, SEQUENCE, SESSION } from "../sse-post/headers.js";
import { NO_SESSION, openSession, type Session } from "./session.js";

export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => void;

const METHODS = "GET, POST";

/** Clients that name no session share the empty id, so only one of them can be connected at a time. */
function sessionId(request: IncomingMessage): string {
  return String(request.headers[SESSION] ?? queryValue(request, "session") ?? "");
}

/** Opens a session for each GET and hands each POST to its own. It looks at the verb, not the path. */
export function createRouter({ admission, limits, full, serve }: Door): RequestHandler {
  const sessions = new Map<string, Session>();

  function open(request: IncomingMessage, response: ServerResponse): Refusal | undefined {
    // A page can GET without an Origin, by an image for one, but cannot ask for this type that way.
    if (!/text\/event-stream/i.test(request.headers.accept ?? "")) {
      return { status: 406, error: "Send 'Accept: text/event-stream'." };
    }
    const id = sessionId(request);
    if (sessions.has(id)) {
      return { status: 409, error: "This session has a stream. Add a ?session= of your own to the GET and the POSTs." };
    }
    const refusal = full();
    if (refusal) return refusal;
    const session = openSession(response, limits, () => sessions.delete(id));
    sessions.set(id, session);
    serve(session);
    return undefined;
  }

  async function post(request: IncomingMessage): Promise<Refusal | undefined> {
    if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? "")) {
      return { status: 415, error: "Send 'Content-Type: application/json'." };
    }
    return sessions.get(sessionId(request))?.post(request) ?? NO_SESSION;
  }

  return (request, response) => {
    const { method, headers } = request;
    if (headers.origin !== undefined && admission.allowsOrigin(headers.origin)) {
      response.setHeader("access-control-allow-origin", headers.origin).setHeader("vary", "Origin");
    }
    const preflight = method === "OPTIONS" && headers.origin !== undefined;
    const refusal = admission.refuse(request, preflight) ?? (method === "GET" ? open(request, response) : undefined);
    if (refusal) {
      reply(response, refusal);
    } else if (method === "POST") {
      post(request).then(
        (outcome) => reply(response, outcome),
        () => response.destroy(),
      );
    } else if (preflight) {
      const allowed = ["authorization", "content-type", SESSION, HEARTBEAT, SEQUENCE].join(", ");
      response
        .writeHead(204, { "access-control-allow-methods": METHODS, "access-control-allow-headers": allowed })
        .end();
    } else if (method !== "GET") {
      reply(response.setHeader("allow", METHODS), { status: 405, error: "Use GET or POST." });
    }
  };
}
