import { usePostgres } from "@earthcloud/database/postgres";
import { useSqlite } from "@earthcloud/database/sqlite";
import { run, scoped } from "effection";
import { expect, it, onTestFinished } from "vitest";
import { lacks, startPostgres } from "../../../../scripts/servers.js";
import { createEngine } from "../index.js";
import { copyPipelines, usePipelineService } from "../service/index.js";

const saying = (word) => `in text: String\nsaid = "${word} \${text}"\nout said`;
const using = (database, body) =>
  scoped(function* () {
    return yield* body(yield* usePipelineService({ engine: createEngine(), database }));
  });
const stateOf = (database) =>
  using(database, function* (service) {
    const name = { name: "n0" };
    const lists = [yield* service.pipelines({}), yield* service.executions({})];
    return [...lists, yield* service.versions(name), yield* service.canary(name)];
  });

it.skipIf(lacks("postgres"))(
  "copies into PostgreSQL and back, brings its own copy up to date, and overwrites nothing else",
  async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.close);
    const copying = run(function* () {
      const [old, back] = [yield* useSqlite(":memory:"), yield* useSqlite(":memory:")];
      const shared = yield* usePostgres(`${postgres.url}/postgres`);
      expect(yield* copyPipelines(old, shared)).toEqual({ pipelines: 0, names: 0, suspendedRuns: 0 });
      const { executionId } = yield* using(old, function* (service) {
        for (let n = 0; n < 20; n++) yield* service.reload({ name: `n${n}`, source: saying(`你好 ${n}`) });
        yield* service.reload({ name: "n0", source: saying("new"), canary: { initialWeight: 1 } });
        return yield* service.execute({ ref: "n0" });
      });
      expect(yield* copyPipelines(old, shared)).toEqual({ pipelines: 21, names: 20, suspendedRuns: 1 });
      yield* using(old, (service) => service.deletePipeline({ ref: "n7" }));
      expect(yield* copyPipelines(old, shared)).toMatchObject({ names: 19 });
      yield* copyPipelines(shared, back);
      for (const copy of [shared, back]) expect(yield* stateOf(copy)).toEqual(yield* stateOf(old));

      const resume = { id: executionId, additionalInputs: { text: "day" } };
      expect((yield* using(shared, (service) => service.resume(resume))).outputs).toEqual({ said: "new day" });
      yield* copyPipelines(old, shared);
    });
    await expect(copying).rejects.toThrow("No pipeline was copied");
  },
  60_000,
);
