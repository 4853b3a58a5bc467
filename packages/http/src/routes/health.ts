import { invoke } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import { timeout } from "@earthcloud/resilience";
import { all, call, type Operation, type Scope, scoped, sleep, type Task } from "effection";
import type { Logger } from "pino";
import { z } from "zod";
import type { Workload } from "../lifecycle/workload.js";
import { outline } from "../logs/outline.js";
import { Report } from "../metrics/schema.js";
import type { Settings } from "../options.js";
import { Answer, type Route, route } from "./route.js";

const PATIENCE_MS = 5000;

type Check = () => Operation<unknown>;
type Results = Record<string, boolean>;

/** Runs the checks. Probes are public and unlimited, so those that come at once share one run. */
function readiness(checks: [string, Check][], scope: Scope, log: Logger): () => Operation<Results> {
  let last: Results = {};
  let running: Task<Results> | undefined;
  function* passes([name, check]: [string, Check]): Operation<[string, boolean]> {
    let error: object | undefined;
    try {
      if (yield* scoped(() => timeout(PATIENCE_MS, check))) return [name, true];
    } catch (thrown) {
      error = outline(thrown);
    }
    if (last[name] !== false) log.warn({ check: name, error }, "A readiness check fails.");
    return [name, false];
  }
  return function* () {
    running ??= scope.run(function* () {
      yield* sleep(0);
      last = Object.fromEntries(yield* all(checks.map(passes)));
      running = undefined;
      return last;
    });
    return yield* running;
  };
}

const status = (...names: string[]): z.ZodType => z.object({ status: z.literal(names) });
const Count = z.int().min(0);
const Load = z.looseObject({ activeCount: Count, queuedCount: Count, totalSubmitted: Count, totalCompleted: Count });
const Detail = z.object({
  timestamp: z.iso.datetime(),
  lifecycle: z.object({ state: z.enum(["running", "draining", "stopped"]) }),
  cache: Report.shape.cache,
  scheduler: Load.describe("The scheduler's calls of modules or, while it is off, the same as `requests`."),
  requests: Load,
  executions: Report.shape.executions,
  openStreams: Count,
  readinessChecks: z.record(z.string(), z.boolean()),
});

export function healthRoutes(
  { health }: Settings,
  workload: Workload,
  figures: () => Report,
  scope: Scope,
  log: Logger,
): Route[] {
  const own = Object.entries(health.checks).map(([name, check]): [string, Check] => [
    name,
    () => call(async () => check()),
  ]);
  const results = readiness([["trail", () => invoke(Trail.list({ of: "events", limit: 1 }))], ...own], scope, log);
  const probe = { method: "GET", input: z.object({}) } as const;
  const isRunning = (): boolean => workload.state === "running";
  return [
    route({
      ...probe,
      path: "/health",
      summary: "Whether the server is taking work",
      output: status("ok"),
      answers: { 503: status("draining", "stopped") },
      run: () => call(() => (isRunning() ? { status: "ok" } : new Answer(503, { status: workload.state }))),
    }),
    route({
      ...probe,
      path: "/health/live",
      summary: "Whether the process answers",
      output: status("alive"),
      run: () => call(() => ({ status: "alive" })),
    }),
    route({
      ...probe,
      path: "/health/ready",
      summary: "Whether the host can take turns",
      output: status("ready"),
      answers: { 503: status("not_ready") },
      *run() {
        const ready = isRunning() && Object.values(yield* results()).every(Boolean) && isRunning();
        return ready ? { status: "ready" } : new Answer(503, { status: "not_ready" });
      },
    }),
    route({
      ...probe,
      path: "/health/detail",
      summary: "The server's state, load and readiness checks, if turned on",
      output: Detail,
      *run(): Operation<z.infer<typeof Detail>> {
        if (!health.detail) throw new EarthCloudError("not_found", "This route is off. See EARTHCLOUD_HEALTH_DETAIL.");
        const readinessChecks = yield* results();
        const { active, admitted, streams } = workload.counts;
        const { cache, scheduler, executions } = figures();
        // Work beyond the bound is refused, so none is ever queued.
        const requests = {
          activeCount: active,
          queuedCount: 0,
          totalSubmitted: admitted,
          totalCompleted: admitted - active,
        };
        return {
          timestamp: new Date().toISOString(),
          lifecycle: { state: workload.state },
          cache,
          scheduler: { ...requests, ...scheduler },
          requests,
          executions,
          openStreams: streams,
          readinessChecks,
        };
      },
    }),
  ];
}
