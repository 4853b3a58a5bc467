import { invoke } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import type { Operation } from "effection";

/** The very last event nearly always tells, so it is read alone first. */
const PAGES = [1, 5];

/** The language of a session's latest turn that has one, among its last five events. */
export function* lastLanguage(session_id: string): Operation<string | undefined> {
  for (const limit of PAGES) {
    const { events, next_cursor } = yield* invoke(Trail.list({ of: "events", session_id, order: "desc", limit }));
    const found = events?.find(({ type, lang }) => type === "turn" && lang && lang !== "und");
    if (found || !next_cursor) return found?.lang;
  }
  return undefined;
}
