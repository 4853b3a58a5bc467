import { createClient } from "@earthcloud/client";
import { useEffect, useMemo, useState } from "react";
import type { Session } from "./context.js";
import { key } from "./key.js";

const origin = new URL(".", location.href).href.slice(0, -1);
const RETRY_MS = 3000;

/** What the last call found. Any answer but a 401 or a proxy's failure shows that the caller is let in. */
type Finding = "open" | "refused" | "unreachable";

const findingOf = ({ status }: Response): Finding =>
  status === 401 ? "refused" : status === 502 || status === 504 ? "unreachable" : "open";

/** Whether it could be sent in a header at all. */
const isKey = (text: string): boolean => /^[!-~]{1,4096}$/.test(text);

/** Asks for something small that every role may read. With no key, a client certificate or `--no-auth` may let us in. */
export async function probe(token: string | undefined): Promise<Finding> {
  if (token !== undefined && !isKey(token)) return "refused";
  const headers = token === undefined ? undefined : { authorization: `Bearer ${token}` };
  const asked = fetch(`${origin}/v1/trails?limit=1`, { headers, signal: AbortSignal.timeout(10_000) });
  return asked.then(findingOf, () => "unreachable");
}

function sessionOf(token: string | undefined, hear: (finding: Finding) => void): Session {
  const watched: typeof fetch = async (url, init) => {
    try {
      const response = await fetch(url, init);
      hear(findingOf(response));
      return response;
    } catch (error) {
      if (!init?.signal?.aborted) hear("unreachable");
      throw error;
    }
  };
  const client = createClient({ url: origin, token: token && isKey(token) ? token : undefined, fetch: watched });
  return { client, origin, token };
}

export interface Access {
  /** Absent until the server lets us in. A key is trusted until it is refused, which saves a round trip. */
  session: Session | undefined;
  needsKey: boolean;
  /** The last key was dropped because the server did not know it. */
  refused: boolean;
  unreachable: boolean;
}

/** Follows every answer that the screens get, and keeps asking a server that has gone until it is back. */
export function useAccess(): Access {
  const token = key.use();
  const [keyless, setKeyless] = useState<"open" | "refused">();
  const [refused, setRefused] = useState(false);
  const [unreachable, setUnreachable] = useState(false);

  const { session, check } = useMemo(() => {
    function hear(finding: Finding): void {
      if (key.get() !== token) return;
      setUnreachable(finding === "unreachable");
      if (finding === "unreachable") return;
      // A public route answers anyone, so only the probe can show that no key is needed.
      if (token === undefined) return void (finding === "refused" && setKeyless(finding));
      setRefused(finding === "refused");
      if (finding === "refused") key.set(undefined);
    }
    async function check(): Promise<void> {
      const finding = await probe(token);
      hear(finding);
      if (token === undefined && finding === "open") setKeyless(finding);
    }
    return { session: sessionOf(token, hear), check };
  }, [token]);

  useEffect(() => void check(), [check]);
  useEffect(() => {
    if (!unreachable) return;
    const timer = setInterval(check, RETRY_MS);
    return () => clearInterval(timer);
  }, [check, unreachable]);

  const admitted = token !== undefined || keyless === "open";
  return {
    session: admitted ? session : undefined,
    needsKey: !admitted && (keyless === "refused" || unreachable),
    refused,
    unreachable,
  };
}
