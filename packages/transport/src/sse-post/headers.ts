// What we add to SSE + POST. All of it is optional, and a peer that knows none of it ignores it.

/** Chosen by the host, and sent with its stream and each of its POSTs. */
export const SESSION = "agent-session";

/** The host asks for an interval and the agent answers with the one agreed. An empty POST is the host's heartbeat. */
export const HEARTBEAT = "agent-heartbeat-ms";

/** Numbers a session's POSTs from 1, so that one which is sent twice is taken once. */
export const SEQUENCE = "agent-sequence";

/** The shortest interval that a peer can impose. */
const LEAST_HEARTBEAT_MS = 10;

export function heartbeatIn(header: string | string[] | undefined, ownMs: number): number | undefined {
  const asked = Number(header);
  return asked > 0 ? Math.min(ownMs, Math.max(asked, LEAST_HEARTBEAT_MS)) : undefined;
}
