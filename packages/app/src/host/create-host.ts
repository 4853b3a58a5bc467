import { type ArgsOf, dispatch, type ResultOf } from "@earthcloud/agent";
import { underActiveSpan } from "@earthcloud/agent/telemetry";
import { Realize, Route, Trail } from "@earthcloud/contracts";
import { EarthCloudError, validate } from "@earthcloud/glyphir";
import type { Evaluation } from "@earthcloud/parse/train";
import type { Verification } from "@earthcloud/trail";
import {
  type ParseAnswer,
  ParseInput,
  parseTurn,
  type Replay,
  ReplayInput,
  replay,
  type TurnAnswer,
  TurnInput,
  turn,
} from "@earthcloud/turn";
import { createScope, type Operation, type Scope, scoped, suspend, until, useScope } from "effection";
import { z } from "zod";
import { DomainFiles } from "../domains/domain-files.js";
import { type EvaluateInput, evaluate, type Trained, type TrainInput, train } from "../domains/train.js";
import { installAgents } from "./agents.js";
import { loadSettings } from "./load-settings.js";
import { installMasking } from "./masking.js";
import type { HostOptions } from "./options.js";
import { type HostPipelines, installPipelines, promisedPipelines } from "./pipelines.js";
import { type ServeOptions, type Serving, useServer } from "./serve.js";
import { requireTrail, useTrailFiles } from "./trail-files.js";

const VerifyInput = z.object({ checkpoint: z.string().optional() });

type Promised<Ops> = { [Name in keyof Ops]: (input: ArgsOf<Ops[Name]>) => Promise<ResultOf<Ops[Name]>> };

/** Each method takes the body of the HTTP route of its name, and gives that route's answer or an `EarthCloudError`. */
export interface Host extends Promised<typeof Realize.operations>, Promised<typeof Route.operations> {
  turn(input: TurnInput): Promise<TurnAnswer>;
  parse(input: ParseInput): Promise<ParseAnswer>;
  /** Trains a domain from files and keeps it in the data folder. The training itself blocks this thread. */
  train(input: TrainInput): Promise<Trained>;
  /** Measures a domain, or the built-in one, on labelled files. */
  evaluate(input: EvaluateInput): Promise<Evaluation>;
  trail: Promised<typeof Trail.operations> & {
    /** Checks every stored event against the signed checkpoint, and the log against a `checkpoint` note saved earlier. */
    verify(input?: { checkpoint?: string }): Promise<Verification>;
    /** Runs a page of stored turns through today's models, and tells what changed. It writes and dispatches nothing. */
    replay(input?: ReplayInput): Promise<Replay>;
  };
  /** Compiles and runs `.cst` and JSON pipelines, whose modules include every agent of this host. */
  pipelines: HostPipelines;
  /** Serves the HTTP API until the host closes. */
  serve(options?: ServeOptions): Promise<Serving>;
  /** Lets HTTP requests finish, for up to 30 s. Then it stops what is running, and frees the worker, the store and the port. */
  close(): Promise<void>;
}

/** Runs an operation in a scope, whose life its failure does not end. With `hold`, its resources outlive the answer. */
function settle<T>(scope: Scope, operation: () => Operation<T>, hold = false): Promise<T> {
  return new Promise((resolve, reject) => {
    scope.run(function* () {
      try {
        resolve(
          yield* scoped(function* () {
            const value = yield* operation();
            if (!hold) return value;
            resolve(value);
            return (yield* suspend()) as never;
          }),
        );
      } catch (error) {
        reject(error);
      } finally {
        reject(new EarthCloudError("unavailable", "The host was closed."));
      }
    });
  });
}

/**
 * A host with the four agents in this process, or wherever its `config` puts them.
 * @example
 * const host = await createHost();
 * const { glyphir_block } = await host.turn({ request: { turn: { text: "Where is my order?" } } });
 * await host.close();
 */
export async function createHost(options: HostOptions = {}): Promise<Host> {
  const settings = await loadSettings(options);
  const [root, destroy] = createScope();
  let closed = false;
  const drains: (() => Promise<void>)[] = [];
  const close = async (): Promise<void> => {
    // Running requests still need the agents, and their targets may call the host.
    if (drains.length > 0) await Promise.all(drains.map((drain) => drain()));
    closed = true;
    await destroy();
  };
  const open = function* (): Operation<Scope> {
    const agents = yield* installAgents(settings);
    yield* installMasking(settings);
    yield* installPipelines(settings, agents);
    return yield* useScope();
  };
  const scope = await settle(root, open, true).catch(async (error) => {
    await close();
    throw error;
  });

  async function run<T>(operation: () => Operation<T>, hold = false): Promise<T> {
    if (closed) throw new EarthCloudError("unavailable", "The host is closed.");
    return settle(scope, underActiveSpan(operation), hold);
  }

  function promised<Ops extends Record<string, { input: z.ZodType }>>(agent: {
    id: string;
    operations: Ops;
  }): Promised<Ops> {
    const methods = Object.entries(agent.operations).map(([name, { input }]) => [
      name,
      (given: unknown = {}) => run(() => dispatch(`${agent.id}.${name}`, validate(input, given))),
    ]);
    return Object.fromEntries(methods);
  }

  function* verify(input: unknown): Operation<Verification> {
    const { checkpoint } = validate(VerifyInput, input);
    requireTrail(settings);
    const { verifyStore } = yield* until(import("@earthcloud/trail"));
    return yield* verifyStore({ ...(yield* useTrailFiles(settings, false)), checkpoint });
  }

  return {
    turn: (input) => run(() => turn(validate(TurnInput, input))),
    parse: (input) => run(() => parseTurn(validate(ParseInput, input))),
    train: (input) => run(() => train(input, new DomainFiles(settings.home))),
    evaluate: (input) => run(() => evaluate(input)),
    ...promised(Realize),
    ...promised(Route),
    trail: {
      ...promised(Trail),
      verify: (input = {}) => run(() => verify(input)),
      replay: (input = {}) => run(() => replay(validate(ReplayInput, input))),
    },
    pipelines: promisedPipelines(run),
    serve: (serving = {}) => run(() => useServer(settings, serving, drains), true),
    close,
  };
}
