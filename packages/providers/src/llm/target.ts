import type { TargetAnswer, TargetInput } from "@earthcloud/contracts";
import type { TargetDescriptor } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { Llm } from "./llm.js";
import { styleWishes } from "./style.js";

/**
 * The route target `llm:general_qa`, which answers whatever no specialist does.
 * @example createHost({ targets: [llmTarget(llm)] })
 */
export function llmTarget(llm: Llm): TargetDescriptor & { handle(input: TargetInput): Operation<TargetAnswer> } {
  return {
    id: "llm:general_qa",
    *handle({ glyphir_block: { surface, meaning } }) {
      if (!surface?.text) throw new Error("the block has no text to answer");
      const wishes = styleWishes({ formality: meaning?.tone?.formality }, meaning?.constraints);
      return {
        text: yield* llm.chat(
          ["Answer helpfully, in the language of the message.", ...wishes].join("\n"),
          surface.text,
        ),
      };
    },
  };
}
