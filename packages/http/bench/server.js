// One server of execute.bench.ts: "echo", or the real one at a log level. It tells its port, and then its CPU time.
import { useSqlite } from "@earthcloud/database/sqlite";
import { useHttpServer } from "@earthcloud/http";
import { createEngine } from "@earthcloud/pipeline";
import { usePipelineService } from "@earthcloud/pipeline/service";
import { run, suspend } from "effection";
import { fastify } from "fastify";

const [mode, key = ""] = process.argv.slice(2);
const source = `in text: String
trimmed = Trim(text)
loud = Uppercase(trimmed)
length = TextLength(loud)
out loud
out length`;

/** @type {(url: string) => void} */
function announce(url) {
  process.on("disconnect", () => process.exit());
  process.on("message", () => {
    const { user, system } = process.cpuUsage();
    process.send?.(user + system);
  });
  process.send?.(Number(new URL(url).port));
}

if (mode === "echo") {
  const app = fastify().post("/execute", async ({ body }) => body);
  announce(await app.listen({ port: 0, host: "127.0.0.1" }));
} else {
  await run(function* () {
    const pipelines = yield* usePipelineService({ engine: createEngine(), database: yield* useSqlite(":memory:") });
    yield* pipelines.compile({ source, name: "three" });
    const logLevel = mode === "info" ? "info" : "warn";
    announce((yield* useHttpServer({ port: 0, keys: { [key]: "Execute" }, pipelines, logLevel })).url);
    yield* suspend();
  });
}
