import { PipelineError, type PipelineService, pipelineOperations } from "@earthcloud/pipeline/service";
import type { Operation } from "effection";
import type { z } from "zod";
import { Refusal } from "../errors.js";
import type { Route } from "../routes/route.js";
import { executionEventRoutes } from "./events.js";
import { TABLE } from "./table.js";

/** The service's refusal, with its own status and code. Anything else is the server's failure. */
function refusalOf(error: unknown): unknown {
  if (!(error instanceof PipelineError)) return error;
  const { code: label, status, message, body } = error;
  return new Refusal(status < 500 ? "invalid_request" : "unavailable", message, { label, status, body });
}

/** The routes that compile, run and deploy pipelines. */
export function pipelineRoutes(service: PipelineService): Route[] {
  const routes = TABLE.map(([address, operation, summary, manner]): Route => {
    const [method, path] = address.split(" ") as [Route["method"], string];
    const { input, output } = pipelineOperations[operation];
    return {
      method,
      path,
      summary,
      input: input as z.ZodObject,
      output,
      lenient: true,
      ...manner,
      *run(given: unknown): Operation<unknown> {
        try {
          return yield* service[operation](given as never);
        } catch (error) {
          throw refusalOf(error);
        }
      },
    };
  });
  return [...routes, ...executionEventRoutes(service)];
}
