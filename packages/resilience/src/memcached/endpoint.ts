import { MemcacheNode } from "memcache";
import type { Endpoint } from "../remote/link.js";

const ADDRESS = /^(?:memcached?:\/\/)?(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d+))?$/i;

/** From `host`, `host:port` or `[IPv6]:port`, with or without `memcached://`. */
export function endpointOf(address: string): Endpoint<MemcacheNode> {
  const [, bracketed, plain, digits = "11211"] = ADDRESS.exec(address) ?? [];
  const [host, port] = [bracketed ?? plain, Number(digits)];
  if (!host || port < 1 || port > 65_535) {
    throw new RangeError(`A Memcached address must be host[:port], not ${JSON.stringify(address)}`);
  }
  return {
    name: `Memcached at ${bracketed ? `[${host}]` : host}:${port}`,
    host,
    dial(onLost) {
      const client = new MemcacheNode(host, port);
      client.on("error", onLost);
      client.on("close", () => onLost(new Error("the connection was closed")));
      const ready = client.connect().then(() => client.command("version"));
      // The client would end a connection that is merely idle.
      client.socket?.setTimeout(0);
      return { client, ready, close: () => void client.disconnect() };
    },
  };
}
