import type { Operation } from "effection";
import type { z } from "zod";
import { isOperation, isPromise } from "../calls/context.js";
import type { Module, ModuleContext } from "../modules/module.js";
import { shapeOf } from "./operation-shape.js";

const NAME = /^[A-Za-z_][\w-]*$/;

export interface ModuleDefinition<Input extends z.ZodType, Output extends z.ZodType> {
  name: string;
  namespace?: string;
  description?: string;
  /** `major.minor`, "1.0" by default. It is a part of cache keys. */
  version?: string;
  tags?: string[];
  /** Whether a server offers it at `/modules/{name}/invoke`. */
  published?: boolean;
  /** An object, whose fields are the parameters, in order. */
  input: Input;
  /** An object with one field is given to the pipeline bare. */
  output: Output;
  /** A plain, async or generator function. */
  run(
    input: z.output<Input>,
    context: ModuleContext,
  ): z.output<Output> | PromiseLike<z.output<Output>> | Operation<z.output<Output>>;
}

function check({
  name,
  namespace,
  version,
  input,
  output,
  run,
}: Partial<ModuleDefinition<z.ZodType, z.ZodType>>): void {
  const refuse = (fault: string): never => {
    throw new TypeError(`Module ${JSON.stringify(name)}: ${fault}.`);
  };
  if (typeof name !== "string" || !NAME.test(name))
    refuse("'name' must be letters, digits, '_' and '-', and begin with a letter or '_'");
  if (namespace !== undefined && !namespace.split(".").every((part) => NAME.test(part)))
    refuse("'namespace' must be names joined by dots");
  if (version !== undefined && !/^\d+\.\d+$/.test(version)) refuse(`'version' must be major.minor, such as "1.0"`);
  for (const [side, schema] of Object.entries({ input, output }))
    if (!schema?._zod) refuse(`'${side}' must be a schema of zod 4`);
  if (typeof run !== "function") refuse("'run' must be a function");
}

function* then(operation: Operation<unknown>, finish: (answer: unknown) => unknown): Operation<unknown> {
  return finish(yield* operation);
}

/**
 * A module from a function and its schemas, which give it its pipeline type and check its arguments.
 * @example
 * const Shout = defineModule({
 *   name: "Shout",
 *   input: z.object({ text: z.string() }),
 *   output: z.string(),
 *   run: ({ text }) => `${text.toUpperCase()}!`,
 * });
 */
export function defineModule<Input extends z.ZodType, Output extends z.ZodType>(
  definition: ModuleDefinition<Input, Output>,
): Module {
  check(definition);
  const { name, namespace, description = "", version = "1.0", tags = [], published = false } = definition;
  const { inputOf, resultOf, ...types } = shapeOf(namespace ?? "module", name, definition);
  return {
    name,
    ...(namespace && { namespace }),
    description,
    version,
    tags,
    published,
    ...types,
    run(args: Record<string, unknown>, context: ModuleContext): unknown {
      const answer = definition.run(inputOf(args) as z.output<Input>, context);
      if (isOperation(answer)) return then(answer, resultOf);
      return isPromise(answer) ? Promise.resolve(answer).then(resultOf) : resultOf(answer);
    },
  };
}
