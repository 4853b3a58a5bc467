import { call, expectStatus, refused } from "../probe/call.js";
import type { Connection } from "../probe/connection.js";
import { expectThat, Inapplicable } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { freshId, requestOf } from "../probe/steps.js";

function skipIfKeyless({ token, url }: Connection): void {
  if (token === undefined && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname))
    throw new Inapplicable("No key was given, and a server on a loopback address may do without.");
}

/** A read, a write and an erasure, which would touch nobody else's trail if they were let through. */
async function expectLockedOut(server: Connection, token: string | null): Promise<void> {
  skipIfKeyless(server);
  const trail = freshId();
  await refused(server, 401, `GET /v1/events?trail_id=${trail}`, { token });
  await refused(server, 401, "GET /v1/checkpoint", { token });
  await refused(server, 401, "POST /v1/parse", { token, body: { request: requestOf() } });
  await refused(server, 401, `POST /v1/trails/${trail}/events`, { token, body: { trail_event: {} } });
  await refused(server, 401, `DELETE /v1/payloads?trail_id=${trail}`, { token });
}

export const accessRules: Rule[] = [
  {
    id: "HTTP-1",
    statement: "A request without credentials MUST get 401, unless the server listens on loopback alone.",
    check: (server) => expectLockedOut(server, null),
  },
  {
    id: "HTTP-2",
    statement: "A server that has keys MUST refuse an unknown key with 401.",
    check: (server) => expectLockedOut(server, freshId()),
  },
  {
    id: "HTTP-3",
    statement: "A 401 SHOULD have a `WWW-Authenticate` header that names `Bearer`.",
    async check(server) {
      skipIfKeyless(server);
      const answer = await call(server, "GET /v1/checkpoint", { token: null });
      expectStatus(answer, 401);
      const challenge = answer.headers.get("www-authenticate");
      expectThat(/\bBearer\b/i.test(challenge ?? ""), "'WWW-Authenticate: Bearer'", challenge);
    },
  },
  {
    id: "HTTP-4",
    statement: "A known caller who may not do what it asks MUST get 403.",
    unseen: "It takes a second, weaker key.",
  },
  {
    id: "HTTP-5",
    statement: "A request over a rate limit MUST get 429, with `Retry-After` in seconds.",
    unseen: "It takes a server that is at its limit.",
  },
];
