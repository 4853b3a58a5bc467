import type { Value } from "@earthcloud/pipeline-lang";
import {
  backoff,
  type CacheRegistry,
  createConcurrency,
  createThrottle,
  retry,
  type Scheduler,
  timeout,
} from "@earthcloud/resilience";
import type { Operation } from "effection";
import type { LogRecord } from "../modules/module.js";
import type { Call } from "./call.js";
import { Attempts } from "./reason.js";
import { createResultCache } from "./result-cache.js";

type Work = () => Operation<Value>;

export interface Policies {
  /** Whether every call must queue for a slot. */
  isScheduled: boolean;
  /** Wraps one attempt in the call's options. Outermost first: cache, retry, throttle, concurrency, priority, timeout. */
  apply(call: Call, args: Value[], attempt: Work): Operation<Value>;
}

function* retried({ options }: Call, work: Work): Operation<Value> {
  const attempts = new Attempts();
  const pause = backoff(options.backoff ?? "fixed", options.delay ?? 0);
  try {
    return yield* retry(
      {
        retries: options.retry ?? 0,
        delay(error, failures): number | undefined {
          attempts.add(error);
          return pause(error, failures);
        },
      },
      work,
    );
  } catch (error) {
    attempts.add(error);
    throw attempts.combined();
  }
}

/** One limiter for each module. It warns once if a module's calls disagree on the setting. */
function perModule<Limiter>(
  option: string,
  create: () => Limiter,
  log: (record: LogRecord) => void,
): (call: Call, setting: string) => Limiter {
  const known = new Map<string, { limiter: Limiter; setting: string; hasWarned: boolean }>();
  return ({ qualifiedName, target }, setting) => {
    const entry = known.get(qualifiedName) ?? { limiter: create(), setting, hasWarned: false };
    known.set(qualifiedName, entry);
    if (entry.setting !== setting && !entry.hasWarned) {
      entry.hasWarned = true;
      const message = `Called with ${option} ${entry.setting} and ${setting}: each call is held to its own, against shared usage`;
      log({ level: "warn", module: target.name, message });
    }
    return entry.limiter;
  };
}

/** The state behind the `with` options, which all the runs of an engine share. */
export function createPolicies(
  caches: CacheRegistry,
  scheduler: Scheduler | undefined,
  log: (record: LogRecord) => void,
): Policies {
  const throttleOf = perModule("throttle", createThrottle, log);
  const concurrencyOf = perModule("concurrency", createConcurrency, log);
  const remembered = createResultCache(caches, log);
  return {
    isScheduled: scheduler !== undefined,
    apply(call, args, attempt): Operation<Value> {
      const { timeout: ms, priority = 50, concurrency, throttle: rate, retry: retries, cache } = call.options;
      const timed: Work = ms ? () => timeout(ms, attempt) : attempt;
      const queued: Work = scheduler && !call.isStage ? () => scheduler.run(priority, timed) : timed;
      const limited: Work = concurrency ? () => concurrencyOf(call, `${concurrency}`)(concurrency, queued) : queued;
      const throttled: Work = rate ? () => throttleOf(call, `${rate.count}/${rate.per}ms`)(rate, limited) : limited;
      const persistent: Work = retries ? () => retried(call, throttled) : throttled;
      return cache ? remembered(call, args, cache, persistent) : persistent();
    },
  };
}
