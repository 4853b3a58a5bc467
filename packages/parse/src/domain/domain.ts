import { splitRequest, splitSentences } from "@earthcloud/language";
import type { SlotSpan } from "../slots/tagger.js";
import { loadModel, type RankedIntent } from "./model.js";
import { understand } from "./understand.js";

/** A trained set of intents and slots, for use without the rest of a block. */
export interface Domain {
  name: string;
  /** The file's checksum, as a block's `provenance` gives it. */
  version: string;
  intents: readonly string[];
  /** The intent of a text taken as one piece. This is the fast path. */
  classify(text: string): RankedIntent;
  /** The main intent and the trained slots of a turn, which may have several sentences and pasted text. */
  understand(text: string): { intent: RankedIntent; slots: SlotSpan[] };
}

/**
 * Opens a file made by `trainDomain`. The weights are used where they lie, so leave the bytes unchanged. Throws
 * `invalid_request` for a file that is damaged, of a newer format, or something else.
 * @example loadDomain(readFileSync("cafe.ecm")).classify("a latte, please").kind // "order"
 */
export function loadDomain(file: Uint8Array): Domain {
  const model = loadModel(file);
  const { name, version, intents } = model;
  return {
    name,
    version,
    intents,
    classify: (text) => model.classify(model.tokenize(text)),
    understand(text: string): ReturnType<Domain["understand"]> {
      const spans = splitSentences(text).map((span) => ({ ...span, model }));
      const { intent, sentences } = understand(text, spans, splitRequest(text), name);
      return { intent, slots: sentences.flatMap(({ slots }) => slots) };
    },
  };
}
