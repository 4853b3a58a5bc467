import { digestOf } from "../cache/key.js";
import type { Shelf } from "../remote/backend.js";
import type { Link } from "../remote/link.js";
import { prefixed } from "../remote/options.js";
import { markOf } from "../remote/record.js";
import type { Redis } from "./endpoint.js";

/** The records in one database. Their owner is the prefix, so that `shop` does not clear `shop:eu`, nor no prefix all. */
export function redisShelf(link: Link<Redis>, prefix: string): Shelf {
  const owner = digestOf(prefix).slice(0, 12);
  const mark = markOf(owner);
  const pattern = prefixed(prefix.replace(/[\\*?[\]]/g, "\\$&"), "*");
  const send = <T>(...args: string[]): Promise<T> => link((redis) => redis.sendCommand<T>(args));

  async function removeIfOurs(name: string): Promise<void> {
    if ((await send("GETRANGE", name, "0", `${mark.length - 1}`)) === mark) await send("UNLINK", name);
  }

  return {
    async read(key) {
      const text = await send<string | null>("GET", prefixed(prefix, key));
      return text === null ? undefined : { text, owner };
    },
    async write(key, record, ttlMs) {
      const expiry = ttlMs <= Number.MAX_SAFE_INTEGER ? ["PX", `${Math.ceil(ttlMs)}`] : [];
      await send("SET", prefixed(prefix, key), mark + record, ...expiry);
    },
    async remove(key) {
      await send("UNLINK", prefixed(prefix, key));
    },
    async clear() {
      let cursor = "0";
      do {
        const page = await send<[string, string[]]>("SCAN", cursor, "MATCH", pattern, "COUNT", "500", "TYPE", "string");
        await Promise.all(page[1].map(removeIfOurs));
        cursor = page[0];
      } while (cursor !== "0");
    },
  };
}
