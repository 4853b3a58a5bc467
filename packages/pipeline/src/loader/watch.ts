import { type Operation, sleep, until } from "effection";
import { prepare, type Reading } from "./prepare.js";
import { type Entry, type Folder, scan } from "./scan.js";

/** A large folder is looked at less often, so that looking takes at most about a twentieth of the time. */
const REST_FOR_EACH_MS = 20;
const LONGEST_REST_MS = 5000;

/** What was last done about a file: its stamp then, and the text that was last stored from it. */
export type Handled = Map<string, { stamp: string; source?: string }>;

function* takeIn(reading: Reading, entry: Entry, handled: Handled): Operation<void> {
  const { path, name, stamp } = entry;
  const before = handled.get(path)?.source;
  const { file, fault } = yield* prepare(reading, entry);
  const data = { file: path, name };
  if (!file) reading.log({ level: "warn", message: `${path} was not loaded, and nothing has changed. ${fault}`, data });
  else if (file.source !== before) {
    yield* reading.service.load([file]);
    reading.log({ level: "info", message: `Loaded ${path}.`, data });
  }
  // A file that has lost its name to another is stored again when it gets the name back.
  handled.set(path, { stamp, source: entry.fault ? undefined : (file?.source ?? before) });
}

/**
 * Follows a folder until halted. It compares listings and waits for no events, since those are lost on network and
 * container mounts, and stay with the old folder when a link is swapped. A change counts once two listings in a row
 * agree on it, so a burst of writes is one change, and a file that an editor moves aside for a moment is none.
 */
export function* watch(reading: Reading, folder: Folder, handled: Handled, intervalMs: number): Operation<never> {
  let previous = new Map([...handled].map(([path, { stamp }]) => [path, stamp]));
  let rest = intervalMs;
  let trouble: string | undefined;
  while (true) {
    yield* sleep(rest);
    try {
      const began = performance.now();
      const entries = yield* until(scan(folder));
      rest = Math.max(intervalMs, Math.min((performance.now() - began) * REST_FOR_EACH_MS, LONGEST_REST_MS));
      const earlier = previous;
      previous = new Map(entries.map(({ path, stamp }) => [path, stamp]));
      for (const path of handled.keys()) {
        if (previous.has(path) || earlier.has(path)) continue;
        handled.delete(path);
        reading.log({ level: "info", message: `${path} is gone. What was loaded from it stays stored.` });
      }
      for (const entry of entries) {
        const { path, stamp } = entry;
        if (stamp === earlier.get(path) && stamp !== handled.get(path)?.stamp) yield* takeIn(reading, entry, handled);
      }
      trouble = undefined;
    } catch (error) {
      // The folder or the store is away. Whatever was not handled is tried again, and the cause is told once.
      const { message } = error as Error;
      if (message !== trouble) reading.log({ level: "warn", message: `Still watching, after a failure: ${message}` });
      trouble = message;
    }
  }
}
