import { useEffect, useMemo } from "react";
import { useConsole } from "../../shell/context.js";
import { createShelf, type Shelf } from "../loading/shelf.js";
import type { Checked } from "../proofs/check.js";
import type { Trust } from "../proofs/trust.js";

const ERASURES = "earthcloud:erasures";
/** Asked for, not streamed: a browser has only six connections to a server, for all of its tabs. */
const ERASURE_POLL_MS = 5000;

/** The checked records of a conversation. They are loaded again when the log's standing changes, or anyone erases. */
export function useRecords(trust: Trust): Shelf<Checked> {
  const { client } = useConsole();
  const records = useMemo(() => createShelf<Checked>({ atOnce: 3, spare: 100 }), []);

  useEffect(() => {
    let before = trust.current()?.state;
    return trust.subscribe(() => {
      const now = trust.current()?.state;
      if (before && before !== now) records.renew();
      before = now;
    });
  }, [trust, records]);

  useEffect(() => {
    const stop = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    async function poll(seen?: number): Promise<void> {
      const latest = await client.trail
        .events({ trail_id: ERASURES, order: "desc", limit: 1 }, { signal: stop.signal })
        .then(
          ({ events }) => events[0]?.index ?? -1,
          () => seen,
        );
      if (stop.signal.aborted) return;
      if (seen !== undefined && latest !== seen) records.renew();
      timer = setTimeout(poll, ERASURE_POLL_MS, latest);
    }
    void poll();
    return () => {
      stop.abort();
      clearTimeout(timer);
    };
  }, [client, records]);

  return records;
}
