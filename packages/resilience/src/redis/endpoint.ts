import { createClient } from "@redis/client";
import type { Endpoint } from "../remote/link.js";

export interface Redis {
  sendCommand<T>(args: string[]): Promise<T>;
}

export function endpointOf(url: string): Endpoint<Redis> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.hostname || !/^rediss?:$/.test(parsed.protocol) || !/^\/?\d*$/.test(parsed.pathname)) {
    // It is not quoted, since it may hold a password.
    throw new RangeError("A Redis url must be redis[s]://[user:password@]host[:port][/number]");
  }
  return {
    name: `Redis at ${parsed.host}`,
    host: parsed.hostname.replace(/^\[|\]$/g, ""),
    isMistake: ({ message }) => /^(WRONGPASS|NOAUTH|ERR AUTH|ERR DB index)/.test(message),
    dial(onLost) {
      // Only a signal reaches a socket that is still connecting.
      const closing = new AbortController();
      const socket = { reconnectStrategy: false, connectTimeout: 0, signal: closing.signal } as const;
      const client = createClient({ url, RESP: 2, disableOfflineQueue: true, socket });
      client.on("error", onLost);
      const close = (): void => {
        if (client.isOpen) client.destroy();
        closing.abort();
      };
      return { client, ready: client.connect().then(() => client.ping()), close };
    },
  };
}
