import { invoke } from "@earthcloud/agent";
import type { HostMessage } from "@earthcloud/protocol";
import { type Operation, spawn, type Task, withResolvers } from "effection";
import { Compliance } from "../compliance-agent/index.js";
import type { InstallOptions } from "../install/install.js";
import { ProgressContext } from "../install/progress.js";
import type { AgentTransportFactory } from "../transport.js";

export interface Subject {
  /** The transport under test, recording into `sent`. */
  factory: AgentTransportFactory;
  sent: HostMessage[];
  install(options?: InstallOptions): Operation<void>;
}

export type Cases = Record<string, (subject: Subject) => Operation<void>>;

export const echo = (value: unknown): Operation<unknown> => invoke(Compliance.echo(value));

/** Gives an operation's value, or what it threw. */
export function* outcome(operation: Operation<unknown>): Operation<unknown> {
  try {
    return yield* operation;
  } catch (error) {
    return error;
  }
}

/** Starts a call that lasts until its key is released, and returns once its handler is running. */
export function* hold(): Operation<{ key: string; call: Task<unknown> }> {
  const key = crypto.randomUUID();
  const held = withResolvers<void>();
  const call = yield* spawn(function* () {
    yield* ProgressContext.set(() => held.resolve());
    const result = yield* outcome(invoke(Compliance.hold(key)));
    held.reject(new Error("The call ended before it reported progress.", { cause: result }));
    return result;
  });
  yield* held.operation;
  return { key, call };
}
