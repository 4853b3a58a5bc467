import type { HttpOptions } from "@earthcloud/http";
import { usePipelineLoader } from "@earthcloud/pipeline/loader";
import { usePipelineService } from "@earthcloud/pipeline/service";
import { type Operation, until } from "effection";
import { useDatabase } from "./database.js";
import type { Settings } from "./options.js";
import { hostEngine } from "./pipelines.js";
import { pipelineLog } from "./serve-log.js";
import { pipelineOptionsOf, type ServePipelineOptions } from "./serve-pipeline-options.js";

type Doors = Pick<HttpOptions, "pipelines" | "languageServer">;

/** The pipeline service on the host's engine and store, with its folder loaded, as options for the HTTP server. */
export function* usePipelineDoors(
  settings: Settings,
  given: ServePipelineOptions | undefined,
  logging: Pick<HttpOptions, "logLevel" | "logTo">,
): Operation<Doors> {
  const { directory, compileTimeoutMs, scheduler, ...loading } = pipelineOptionsOf(settings, given);
  const log = settings.pipelines?.log ?? pipelineLog(logging);
  const engine = yield* hostEngine({ log, scheduler });
  const database = yield* useDatabase(settings, true);
  const service = yield* usePipelineService({ engine, database, compileTimeoutMs, log });
  if (directory) yield* usePipelineLoader(service, { ...loading, directory, log });
  return {
    pipelines: service,
    *languageServer(channel) {
      const { serveChannel } = yield* until(import("@earthcloud/lsp"));
      yield* serveChannel(channel, engine);
    },
  };
}
