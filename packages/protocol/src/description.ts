import type { InitializeResult } from "./messages.js";

type Fields = Record<string, unknown>;

const MOST_OPERATIONS = 10_000;

const objectOr = (value: unknown): Fields | undefined =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : undefined;

/** What an agent says of its operations, by name. The schemas are as it sent them, and may be anything. */
export type DescribedOperations = Record<
  string,
  { description?: string; published?: boolean; input?: Fields; output?: Fields }
>;

function entriesOf({ operations, capabilities, methods }: Fields): [string, unknown][] {
  const described = objectOr(operations);
  if (described) return Object.entries(described);
  const names = objectOr(capabilities)?.methods ?? methods;
  return Array.isArray(names) ? names.flatMap((name) => (typeof name === "string" ? [[name, {}]] : [])) : [];
}

/**
 * Reads the `operations` of an answer to `initialize`, or else the names in its `capabilities.methods` or `methods`.
 * Another peer may mean something else by these fields, so what is malformed is passed over.
 * @example Object.keys(describedOperations(response.result)); // ["height"]
 */
export function describedOperations(result: InitializeResult["result"]): DescribedOperations {
  const entries = entriesOf(result).slice(0, MOST_OPERATIONS);
  return Object.fromEntries(
    entries.map(([name, given]) => {
      const { description, published, input, output } = objectOr(given) ?? {};
      const text = typeof description === "string" ? description : undefined;
      return [
        name,
        { description: text, published: published === true, input: objectOr(input), output: objectOr(output) },
      ];
    }),
  );
}
