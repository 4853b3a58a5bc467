import { type Client, ClientError } from "@earthcloud/client";
import { useEffect, useRef, useState } from "react";
import { useConsole } from "../../shell/context.js";

export type Checked = Awaited<ReturnType<Client["pipelines"]["check"]>>;

export interface Check {
  /** The latest answer, and the text that it is about. */
  latest?: Checked & { source: string };
  /** The latest answer for a source that compiled. */
  good?: Checked;
  error?: unknown;
  /** The key's role may only read, so nothing is checked. */
  forbidden?: boolean;
}

const PAUSE_MS = 250;

/** Has the server check a source whenever typing pauses. */
export function useCheck(source: string): Check & { retry(): void } {
  const { client } = useConsole();
  const [check, setCheck] = useState<Check>({});
  const [attempt, setAttempt] = useState(0);
  const hasAsked = useRef(false);
  const { forbidden } = check;

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new attempt asks again
  useEffect(() => {
    if (forbidden) return;
    const halt = new AbortController();
    async function ask(): Promise<void> {
      hasAsked.current = true;
      try {
        const checked = await client.pipelines.check({ source }, { signal: halt.signal });
        if (halt.signal.aborted) return;
        setCheck(({ good }) => ({ latest: { ...checked, source }, good: checked.success ? checked : good }));
      } catch (error) {
        if (halt.signal.aborted) return;
        const isForbidden = error instanceof ClientError && error.status === 403;
        setCheck(({ good }) => (isForbidden ? { forbidden: true } : { good, error }));
      }
    }
    const timer = setTimeout(ask, hasAsked.current ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      halt.abort();
    };
  }, [client, source, forbidden, attempt]);

  return { ...check, retry: () => setAttempt(attempt + 1) };
}
