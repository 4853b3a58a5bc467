/** An input of a pipeline, with its type as the server spells it: `CList(CInt)`. */
export interface Input {
  name: string;
  type: string;
  example?: unknown;
}

export type Control = "text" | "int" | "float" | "boolean" | "any" | "json";
export type Fault = "int" | "float" | "json";
/** What has been typed, by the name of the input. */
export type Texts = ReadonlyMap<string, string>;

const CONTROLS = new Map<string, Control>([
  ["CString", "text"],
  ["CInt", "int"],
  ["CFloat", "float"],
  ["CBoolean", "boolean"],
  ["CAny", "any"],
]);

export const isOptional = ({ type }: Input): boolean => type.startsWith("COptional(");

export function controlOf(input: Input): Control {
  return CONTROLS.get(isOptional(input) ? input.type.slice("COptional(".length, -1) : input.type) ?? "json";
}

/** A type as it is written in source. The variants of a union are named that way already. */
export function readableType(wire: string): string {
  let rest = wire;
  const take = (pattern: RegExp): string | undefined => {
    const found = pattern.exec(rest);
    rest = rest.slice(found?.[0].length ?? 0);
    return found ? (found[1] ?? "") : undefined;
  };
  function type(): string {
    const name = take(/^C([A-Za-z]+)/) ?? "";
    const parts: string[] = [];
    if (take(/^\(Map\(/) !== undefined) {
      while (!rest.startsWith("))")) {
        const key = take(/^(?:, )?(.*?) -> /s);
        if (key === undefined) break;
        const inner = type();
        parts.push(name === "Union" ? key : `${key}: ${inner}`);
      }
      take(/^\)\)/);
      return name === "Union" ? parts.join(" | ") : `{ ${parts.join(", ")} }`;
    }
    if (take(/^\(/) === undefined) return name;
    do parts.push(type());
    while (take(/^,/) !== undefined);
    take(/^\)/);
    return `${name}<${parts.join(", ")}>`;
  }
  return type() || wire;
}

/** What a field shows: what was typed there, or else the input's example. */
export function textOf(input: Input, texts: Texts): string {
  const { name, example } = input;
  const typed = texts.get(name);
  if (typed !== undefined) return controlOf(input) === "boolean" && !/^(true|false)$/.test(typed) ? "" : typed;
  if (example === undefined || example === null) return "";
  return controlOf(input) === "text" ? String(example) : JSON.stringify(example, null, 2);
}

function read(control: Control, text: string): { value: unknown } | { fault: Fault } {
  if (control === "text") return { value: text };
  if (control === "boolean") return { value: text === "true" };
  if (control === "int" || control === "float") {
    // A Chinese keyboard may give full-width digits.
    const digits = text.normalize("NFKC").trim();
    const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : Number.NaN;
    return (control === "int" ? Number.isSafeInteger(value) : Number.isFinite(value)) ? { value } : { fault: control };
  }
  try {
    return { value: JSON.parse(text) };
  } catch {
    return control === "any" && !/^\s*[[{]/.test(text) ? { value: text } : { fault: "json" };
  }
}

/** The values to send. A blank field is left out. */
export function readFields(
  inputs: Input[],
  texts: Texts,
): { values: Record<string, unknown>; faults: Map<string, Fault> } {
  const values: [string, unknown][] = [];
  const faults = new Map<string, Fault>();
  for (const input of inputs) {
    const [control, text] = [controlOf(input), textOf(input, texts)];
    if ((control === "text" ? text : text.trim()) === "") continue;
    const outcome = read(control, text);
    if ("fault" in outcome) faults.set(input.name, outcome.fault);
    else values.push([input.name, outcome.value]);
  }
  return { values: Object.fromEntries(values), faults };
}

export const inputsOf = (types: Record<string, string>, known: Input[] = []): Input[] =>
  Object.entries(types).map(([name, type]) => ({ ...known.find((input) => input.name === name), name, type }));
