export interface Heartbeat {
  intervalMs: number;
  /** A count that grows whenever the peer shows life. Without one, the peer is not watched. */
  signs?(): number;
  beat(): void;
  dead(why: string): void;
}

/**
 * Beats until the function that it returns is called. It counts silent beats instead of reading the clock, so that a
 * pause of this process is not blamed on the peer.
 */
export function startHeartbeat({ intervalMs, signs, beat, dead }: Heartbeat): () => void {
  let seen = signs?.();
  let silent = 0;
  const timer = setInterval(() => {
    const now = signs?.();
    silent = signs && now === seen ? silent + 1 : 0;
    seen = now;
    if (silent <= 1) return beat();
    clearInterval(timer);
    dead(`The peer answered no heartbeat for ${2 * intervalMs} ms.`);
  }, intervalMs);
  return () => clearInterval(timer);
}
