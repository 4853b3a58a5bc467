import { write } from "./storage.js";
import { stored } from "./stored.js";

/** The API key, which lasts as long as the tab. */
export const key = stored("sessionStorage", "key");

/** Loads the page afresh, so that nothing which the screens hold in memory is there for the next person. */
export function signOut(): void {
  write("sessionStorage", "key", undefined);
  location.reload();
}

/** The key in a link that `earthcloud serve` printed, or in its fragment alone. */
export function keyInLink(link: string): string | undefined {
  const found = /#\/?\??token=([^&]*)/.exec(link)?.[1];
  try {
    return found && decodeURIComponent(found);
  } catch {
    return found;
  }
}

/** Moves a key out of the address and its entry in the history, now and whenever a link is pasted into this tab. */
export function takeKeysFromAddress(): void {
  function take(event?: HashChangeEvent): void {
    const given = keyInLink(location.hash);
    if (given === undefined) return;
    const before = event?.oldURL ? new URL(event.oldURL).hash : "";
    history.replaceState(null, "", location.pathname + location.search + (keyInLink(before) ? "" : before));
    if (given) key.set(given);
  }
  take();
  addEventListener("hashchange", take);
}
