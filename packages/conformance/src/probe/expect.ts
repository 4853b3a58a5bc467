import { isDeepStrictEqual } from "node:util";
import { z } from "zod";

const SHOWN = 240;

/** The rule does not apply to this server, so it neither passes nor fails. */
export class Inapplicable extends Error {}

/** The rule applies, and could not be tried. The server cannot pass. */
export class Untested extends Error {}

/** No answer came. */
export class Silence extends Error {}

/** A value as JSON, cut to fit a line. */
export function shown(value: unknown): string {
  const text = JSON.stringify(value) ?? "nothing";
  return text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text;
}

export function expectThat(holds: unknown, expected: string, seen: unknown): asserts holds {
  if (!holds) throw new Error(`Expected ${expected}; saw ${shown(seen)}.`);
}

export function expectSame(what: string, seen: unknown, expected: unknown): void {
  expectThat(isDeepStrictEqual(seen, expected), `${what} to be ${shown(expected)}`, seen);
}

/** Each field of `expected` is in `seen`, unchanged. */
export function expectFields(what: string, seen: object | undefined, expected: object): void {
  for (const [field, value] of Object.entries(expected))
    expectSame(`'${field}' of ${what}`, (seen as Record<string, unknown> | undefined)?.[field], value);
}

/** Gives the value itself, and not the schema's copy: hashes are over what the server sent. */
export function expectShape<Schema extends z.ZodType>(what: string, value: unknown, schema: Schema): z.output<Schema> {
  const [issue] = schema.safeParse(value).error?.issues ?? [];
  if (issue) {
    const seen = issue.path.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | undefined)?.[key], value);
    const field = issue.path.length > 0 ? `'${z.core.toDotPath(issue.path)}'` : "body";
    expectThat(false, `a valid ${field} from ${what} (${issue.message})`, seen);
  }
  return value as z.output<Schema>;
}
