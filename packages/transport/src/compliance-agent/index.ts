import { agent, type ImplementationHandlers, implementAgent, operation, reportProgress } from "@earthcloud/agent";
import { type Operation, type WithResolvers, withResolvers } from "effection";

/**
 * The agent that the compliance suite calls. It is for tests only: `exit` ends the process or thread that serves it.
 * @example yield* invoke(Compliance.echo("hello"));
 */
export const Compliance = agent("compliance", {
  echo: operation<unknown, unknown>(),
  nothing: operation<null, void>(),
  fail: operation<{ name: string; message: string }, never>(),
  /** Reports 0, 1, 2 and so on as progress. */
  count: operation<number, number>(),
  /** Reports "held", waits until its key is released, and gives the key. */
  hold: operation<string, string>(),
  release: operation<string, void>(),
  /** Answers once the `hold` of this key has run its clean-up. */
  stopped: operation<string, boolean>(),
  exit: operation<number, never>(),
});

const latches = new Map<string, WithResolvers<void>>();

function latch(name: string): WithResolvers<void> {
  const found = latches.get(name) ?? withResolvers<void>();
  latches.set(name, found);
  return found;
}

const handlers: ImplementationHandlers<typeof Compliance.operations> = {
  *echo(value): Operation<unknown> {
    return value;
  },
  *nothing(): Operation<void> {},
  *fail({ name, message }): Operation<never> {
    throw Object.assign(new Error(message), { name });
  },
  *count(times): Operation<number> {
    for (let step = 0; step < times; step++) yield* reportProgress(step);
    return times;
  },
  *hold(key): Operation<string> {
    try {
      yield* reportProgress("held");
      yield* latch(`released ${key}`).operation;
      return key;
    } finally {
      latch(`stopped ${key}`).resolve();
    }
  },
  *release(key): Operation<void> {
    latch(`released ${key}`).resolve();
  },
  *stopped(key): Operation<boolean> {
    yield* latch(`stopped ${key}`).operation;
    return true;
  },
  *exit(code): Operation<never> {
    return process.exit(code);
  },
};

/**
 * What a child process, a worker or a server runs so that the compliance suite can test the way to it.
 * @example await main(() => serveStdio(complianceAgent));
 */
export const complianceAgent = implementAgent(Compliance, handlers);
