import { invoke } from "@earthcloud/agent";
import { Realize, Trail } from "@earthcloud/contracts";
import type { HttpOptions } from "@earthcloud/http";
import { type Operation, until } from "effection";
import { readTls } from "../config/tls.js";
import { consoleFiles, consoleLink } from "../console/serving.js";
import { ownApiKey } from "./api-keys.js";
import type { Settings } from "./options.js";
import type { ServePipelineOptions } from "./serve-pipeline-options.js";
import { withVariables } from "./serve-variables.js";
import { HostStats } from "./stats/install.js";

/** Whatever is not given is read from its variable. Without keys from either, the host makes one. */
export interface ServeOptions
  extends Partial<Omit<HttpOptions, "tls" | "stats" | "pipelines" | "languageServer" | "console">> {
  /** Whether the web console is served at `/`. Default true. */
  console?: boolean;
  /** `cert`, `key` and `ca` are PEM text or paths. */
  tls?: Partial<NonNullable<HttpOptions["tls"]>>;
  /** The folder of pipelines to load, and the limits of the pipeline routes. */
  pipelines?: ServePipelineOptions;
}

export interface Serving {
  url: string;
  /** The host's own key, when it was given none. */
  key?: string;
  /** The link that opens the console, with `key` in its fragment if there is one. */
  consoleUrl?: string;
}

/** Adds the server's drain to `drains`, for the host to run while its agents still stand. */
export function* useServer(
  settings: Settings,
  given: ServeOptions,
  drains: (() => Promise<void>)[],
): Operation<Serving> {
  const { parseApiKeys, useHttpServer } = yield* until(import("@earthcloud/http"));
  const { options, reword } = withVariables(settings, given);
  try {
    const {
      keys: listed,
      tls: files,
      pipelines,
      console: wanted,
      ...rest
    } = options as Omit<ServeOptions, "keys"> & { keys?: string | HttpOptions["keys"] };
    const page = consoleFiles(wanted);
    const keys = typeof listed === "string" ? parseApiKeys(listed) : listed;
    const tls = files && { ...files, ...readTls({ cert: files.cert, key: files.key, ca: files.ca }) };
    const key = keys === undefined ? ownApiKey(settings) : undefined;
    // A store, or a file of the chain, that cannot be opened stops the start, not the first turn.
    yield* invoke(Trail.list({ of: "events", limit: 1 }));
    yield* invoke(Realize.realize({ glyphir_block: { glyphir_id: "gph_start" }, target_langs: ["en"] }));
    const { usePipelineDoors } = yield* until(import("./serve-pipelines.js"));
    const { url, drain } = yield* useHttpServer({
      ...rest,
      ...(yield* usePipelineDoors(settings, pipelines, rest)),
      stats: yield* HostStats.expect(),
      console: page,
      tls: tls as HttpOptions["tls"],
      keys: keys ?? { [key as string]: "Admin" },
    });
    drains.push(drain);
    return { url, ...(key && { key }), ...(page && { consoleUrl: consoleLink(url, key) }) };
  } catch (error) {
    throw reword(error);
  }
}
