import type { Client } from "@earthcloud/client";
import { type Checkpoint, openCheckpoint, verifyConsistency } from "@earthcloud/trail/verify";
import type { Memory, Remembered } from "./memory.js";
import { browserLack, type Lack } from "./support.js";

export type Alarm = "keyChanged" | "badSignature" | "shrunk" | "forked";

/** What the server's latest checkpoint is worth. */
export type Standing =
  | { state: "trusted"; log: Remembered; lasts: boolean }
  | { state: "unable"; reason: Lack }
  | { state: "alarm"; reason: Alarm; known?: Remembered; offered: { key: string; size: number } };

export interface Trust {
  current(): Standing | undefined;
  subscribe(listener: () => void): () => void;
  /** Checks the server's checkpoint. Callers at one time share one check. */
  refresh(): Promise<Standing>;
  /** A standing whose checkpoint holds the event at `index`, if the server has one. */
  covering(index: number): Promise<Standing>;
  /** Drops what was remembered, and trusts the log of the key that the reader was shown. */
  startOver(key: string): Promise<Standing>;
}

type Log = Pick<Client["trail"], "checkpoint" | "consistency">;

async function departure(log: Log, earlier: Remembered, later: Checkpoint): Promise<Alarm | undefined> {
  if (later.size < earlier.size) return "shrunk";
  if (earlier.size === 0) return undefined;
  if (later.size === earlier.size) return later.root === earlier.root ? undefined : "forked";
  const { hashes } = await log.consistency({ from: earlier.size, size: later.size });
  return (await verifyConsistency({ earlier, later, hashes })) ? undefined : "forked";
}

async function examine(log: Log, memory: Memory): Promise<Standing> {
  const lack = await browserLack();
  if (lack) return { state: "unable", reason: lack };
  // Read before asking: another tab may store a later checkpoint than the one on its way here.
  const known = memory.read();
  const { verifier_key: key, note, size } = (await log.checkpoint()).checkpoint;
  const alarm = (reason: Alarm): Standing => ({ state: "alarm", reason, known, offered: { key, size } });
  if (known && known.key !== key) return alarm("keyChanged");
  const tree = await openCheckpoint(note, key).catch(() => undefined);
  if (!tree) return alarm("badSignature");
  const fault = known && (await departure(log, known, tree));
  if (fault) return alarm(fault);
  const seen = { key, since: known?.since ?? new Date().toISOString(), size: tree.size, root: tree.root, note };
  if (tree.size > (memory.read()?.size ?? -1)) memory.write(seen);
  return { state: "trusted", log: seen, lasts: memory.lasts() };
}

/** Trusts the first key that it sees, and from then on only checkpoints by that key which extend the last one. */
export function createTrust(log: Log, memory: Memory): Trust {
  const listeners = new Set<() => void>();
  let standing: Standing | undefined;
  let running: Promise<Standing> | undefined;

  function refresh(): Promise<Standing> {
    running ??= examine(log, memory)
      .then((found) => {
        standing = found;
        for (const listener of listeners) listener();
        return found;
      })
      .finally(() => {
        running = undefined;
      });
    return running;
  }

  return {
    refresh,
    current: () => standing,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async covering(index) {
      const isShort = (found: Standing): boolean => found.state === "trusted" && found.log.size <= index;
      if (standing && !isShort(standing)) return standing;
      // A check that is already under way may have begun before the event was logged.
      const first = await refresh();
      return isShort(first) ? refresh() : first;
    },
    async startOver(key) {
      await running?.catch(() => {});
      memory.write({ key, since: new Date().toISOString(), size: 0, root: "", note: "" });
      return refresh();
    },
  };
}
