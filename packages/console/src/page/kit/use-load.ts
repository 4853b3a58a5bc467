import { type DependencyList, useCallback, useEffect, useMemo, useState } from "react";

export interface Load<T> {
  /** Kept during a `reload`, even one that fails; dropped when `deps` change. */
  data: T | undefined;
  error: unknown;
  loading: boolean;
  reload(): void;
}

interface Outcome<T> {
  subject: object;
  round: number;
  data?: T;
  error?: unknown;
}

/**
 * Loads on mounting and whenever `deps` change. An overtaken call is aborted, and its answer ignored.
 * @example const { data, error, reload } = useLoad((signal) => client.metrics({ signal }), [client]);
 */
export function useLoad<T>(load: (signal: AbortSignal) => Promise<T>, deps: DependencyList): Load<T> {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the caller lists what `load` depends on
  const subject = useMemo(() => ({ load }), deps);
  const [round, setRound] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<T>>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    (async () => subject.load(signal))().then(
      (data) => signal.aborted || setOutcome({ subject, round, data }),
      (error) =>
        signal.aborted ||
        setOutcome((last) => ({ subject, round, error, data: last?.subject === subject ? last.data : undefined })),
    );
    return () => controller.abort();
  }, [subject, round]);
  const reload = useCallback(() => setRound((last) => last + 1), []);
  const known = outcome?.subject === subject ? outcome : undefined;
  return { data: known?.data, error: known?.error, loading: known?.round !== round, reload };
}
