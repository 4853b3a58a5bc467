/** What this browser keeps about a server's log from one visit to the next. */
export interface Remembered {
  key: string;
  /** When the key was first trusted. */
  since: string;
  /** The largest checkpoint that passed every check, and its signed note. */
  size: number;
  root: string;
  note: string;
}

export interface Memory {
  read(): Remembered | undefined;
  write(remembered: Remembered): void;
  /** False once the browser has refused to store, after which the memory lasts for this visit only. */
  lasts(): boolean;
}

const NAME = "earthcloud.v1.trail-trust";
const VERSION = 1;

function parse(text: string | null): Remembered | undefined {
  const { version, key, since, size, root, note } = Object(JSON.parse(text ?? "null"));
  const texts = [key, since, root, note].every((value) => typeof value === "string");
  return version === VERSION && texts && Number.isSafeInteger(size) ? { key, since, size, root, note } : undefined;
}

/** `storage` is a function because merely naming `localStorage` throws where a browser forbids it. */
export function createMemory(storage: () => Pick<Storage, "getItem" | "setItem">): Memory {
  let [latest, lasts]: [Remembered | undefined, boolean] = [undefined, true];
  return {
    read() {
      try {
        return lasts ? (parse(storage().getItem(NAME)) ?? latest) : latest;
      } catch {
        return latest;
      }
    },
    write(remembered) {
      latest = remembered;
      try {
        storage().setItem(NAME, JSON.stringify({ version: VERSION, ...remembered }));
      } catch {
        lasts = false;
      }
    },
    lasts: () => lasts,
  };
}
