import type { Operation } from "effection";

export interface Question {
  /** Ours. */
  instructions: string;
  /** Data, which holds the user's text. It must never be put among the instructions. */
  input: object;
  /** A strict JSON Schema for the answer. */
  schema: object;
}

/** The port to an LLM. Its answers are not trusted. */
export interface Assistant {
  name: string;
  ask(question: Question): Operation<unknown>;
}
