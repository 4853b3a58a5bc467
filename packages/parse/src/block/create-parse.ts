import type { ImplementationHandlers } from "@earthcloud/agent";
import { timed } from "@earthcloud/agent/telemetry";
import { instruments, type Parse } from "@earthcloud/contracts";
import type { Assistant } from "../assist/assistant.js";
import { catalogueOf } from "../assist/catalogue.js";
import { secondOpinion, wantsOpinion } from "../assist/second-opinion.js";
import { buildBlock } from "./build-block.js";
import { checkRequest } from "./check-request.js";
import { chooseModels } from "./choose-models.js";

export interface ParseOptions {
  /** Files made by `trainDomain`, by the name that a request gives as `options.domain`. A `Map` will do. */
  domains?: { get(name: string): Uint8Array | undefined };
  /** An LLM that is asked about turns which are unknown or unsure. */
  assistant?: Assistant;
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
      const models = chooseModels(request.options?.domain, options.domains);
      const offline = buildBlock(request, models);
      const { assistant } = options;
      if (!assistant || !wantsOpinion(offline)) return { glyphir_block: offline };
      try {
        const opinion = yield* timed(
          { span: "assist", histogram: instruments.assistant.name, labels: { provider: assistant.name } },
          () => secondOpinion(assistant, request.turn.text, catalogueOf(models.file())),
        );
        return { glyphir_block: buildBlock(request, models, opinion) };
      } catch (error) {
        const message = `${assistant.name} was no help, so the offline result stands: ${(error as Error).message}.`;
        return {
          glyphir_block: { ...offline, warnings: [...(offline.warnings ?? []), { code: "llm_failed", message }] },
        };
      }
    },
  };
}
