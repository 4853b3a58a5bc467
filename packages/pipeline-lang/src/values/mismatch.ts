import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import { ValueError } from "./limits.js";

const LONGEST_KEY = 40;
const LONGEST_PATH = 300;

/** Why some JSON was refused. It is no `Error`, since a union tries its variants in turn and a stack is costly. */
export class Mismatch {
  /** From the fault outwards. */
  readonly #path: (string | number)[] = [];
  readonly #expected: Type | string;
  readonly #found: string;

  constructor(expected: Type | string, found: string) {
    this.#expected = expected;
    this.#found = found;
  }

  /** Notes the field or index at which a thrown mismatch was met, and gives back what was thrown. */
  static at(step: string | number, thrown: unknown): unknown {
    if (thrown instanceof Mismatch) thrown.#path.push(step);
    return thrown;
  }

  toError(name: string): ValueError {
    const path = shorten(name + this.#path.toReversed().map(printStep).join(""), LONGEST_PATH);
    const expected = typeof this.#expected === "string" ? this.#expected : briefType(this.#expected);
    return new ValueError(`Type mismatch for '${path}': expected ${expected}, ${this.#found}`);
  }
}

/** Names what kind of thing came, and never quotes it. */
export function mismatch(expected: Type | string, json: unknown): Mismatch {
  return new Mismatch(expected, `got ${kindOf(json)}`);
}

function kindOf(json: unknown): string {
  if (json === null) return "null";
  if (Array.isArray(json)) return "List";
  switch (typeof json) {
    case "string":
      return "String";
    case "boolean":
      return "Boolean";
    case "object":
      return "Record";
    case "undefined":
      return "nothing";
    case "number":
      if (!Number.isFinite(json)) return String(json);
      if (!Number.isInteger(json)) return "Float";
      return Number.isSafeInteger(json) ? "Int" : "a number outside the safe integers (±9,007,199,254,740,991)";
    default:
      return `a ${typeof json}`;
  }
}

function printStep(step: string | number): string {
  if (typeof step === "number") return `[${step}]`;
  const key = shorten(step, LONGEST_KEY);
  return /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key).replace(/\p{C}/gu, "?")}]`;
}

function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest).toWellFormed()}…` : text;
}
