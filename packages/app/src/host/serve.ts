import { invoke } from "@earthcloud/agent";
import { Realize, Trail } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { ApiKeys } from "@earthcloud/http";
import { type Operation, until } from "effection";
import { ownApiKey } from "./api-keys.js";
import { type Settings, setting } from "./options.js";

export interface ServeOptions {
  /** Default: `EARTHCLOUD_PORT`, or else 8080. 0 takes a free one. */
  port?: number;
  /** Default 127.0.0.1. */
  host?: string;
  /** Default: `EARTHCLOUD_API_KEYS`, or else a key that the host makes. `false` is for loopback only. */
  keys?: ApiKeys | false;
}

export interface Serving {
  url: string;
  /** The host's own key, when it was given none. */
  key?: string;
}

/** The settings that Constellation has too are also read under its names. */
const serverSetting = (settings: Settings, name: string): string | undefined =>
  setting(settings, name) ?? (settings.env[`CONSTELLATION_${name}`] || undefined);

export function* useServer(settings: Settings, options: ServeOptions): Operation<Serving> {
  const { parseApiKeys, useHttpServer } = yield* until(import("@earthcloud/http"));
  const port = options.port ?? Number(serverSetting(settings, "PORT") ?? 8080);
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new EarthCloudError("invalid_request", "The port must be a whole number from 0 to 65535.");
  }
  const listed = serverSetting(settings, "API_KEYS");
  const given = options.keys ?? (listed === undefined ? undefined : parseApiKeys(listed));
  const key = given === undefined ? ownApiKey(settings) : undefined;
  // A store, or a file of the chain, that cannot be opened stops the start, not the first turn.
  yield* invoke(Trail.list({ of: "events", limit: 1 }));
  yield* invoke(Realize.realize({ glyphir_block: { glyphir_id: "gph_start" }, target_langs: ["en"] }));
  const { url } = yield* useHttpServer({ port, host: options.host, keys: given ?? { [key as string]: "Admin" } });
  return { url, ...(key && { key }) };
}
