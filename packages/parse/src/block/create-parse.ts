import type { ImplementationHandlers } from "@earthcloud/agent";
import type { Parse } from "@earthcloud/contracts";
import { buildBlock } from "./build-block.js";
import { checkRequest } from "./check-request.js";
import { chooseModels } from "./choose-models.js";

export interface ParseOptions {
  /** Files made by `trainDomain`, by the name that a request gives as `options.domain`. A `Map` will do. */
  domains?: { get(name: string): Uint8Array | undefined };
}

/**
 * The handlers of the parse agent. Models load on first use. A request that names an unknown language, time zone or
 * domain gets `invalid_request`.
 * @example
 * yield* implementAgent(Parse, createParse()).install();
 * const { glyphir_block } = yield* invoke(Parse.parse({ request: { turn: { text: "Wake me at seven." } } }));
 */
export function createParse(options: ParseOptions = {}): ImplementationHandlers<(typeof Parse)["operations"]> {
  return {
    *parse({ request }) {
      checkRequest(request);
      return { glyphir_block: buildBlock(request, chooseModels(request.options?.domain, options.domains)) };
    },
  };
}
