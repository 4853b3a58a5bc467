import type { Context, Definition } from "../checker/context.js";
import type { Callable, Functions } from "../checker/functions.js";
import { READERS } from "../checker/settings.js";
import { BUILT_IN_TYPES } from "../checker/type-syntax.js";
import { OPTION_NAMES } from "../syntax/parse-options.js";
import { KEYWORDS } from "../syntax/token.js";
import type { Syntax } from "../syntax/tree.js";
import { briefType, qualifiedName } from "../types/print.js";

/** Something that can be written at a place. */
export interface Candidate {
  label: string;
  kind: "module" | "function" | "namespace" | "variable" | "type" | "field" | "keyword" | "option" | "setting";
  /** A type, or a module's version. */
  detail?: string;
  documentation?: string;
  /** What to write, where that is not the label. */
  text?: string;
  /** Where a `?` must go as well, since the field is one of an optional record. */
  questionMarkAt?: number;
}

export const keywords = (words: Iterable<string>): Candidate[] =>
  [...words].map((label) => ({ label, kind: "keyword" }));

export const variables = (definitions: Definition[]): Candidate[] =>
  definitions.map(({ name, type }) => ({ label: name.text, kind: "variable", detail: type && briefType(type) }));

export const types = (context: Context): Candidate[] =>
  [...new Set([...context.types.keys(), ...BUILT_IN_TYPES.keys()])].map((label) => {
    const type = context.types.get(label)?.type;
    return { label, kind: "type", detail: type && briefType(type) };
  });

function callable({ kind, about }: Callable): Candidate {
  const shared = { label: about.name, documentation: about.description };
  if (kind === "module") return { ...shared, kind, detail: `v${about.version}` };
  const params = about.params.map(({ name, type }) => `${name}: ${type}`);
  return { ...shared, kind: "function", detail: `(${params.join(", ")}) -> ${about.returns}` };
}

/** Every function, written in full where its bare name would mean another or several, and the first words of paths. */
export function callables(functions: Functions): Candidate[] {
  const bare = [...functions.byFullName.values()]
    .filter(({ about }) => !KEYWORDS.has(about.name))
    .map((each) => {
      const [meant, another] = functions.named(each.about.name);
      return meant === each && !another ? callable(each) : { ...callable(each), text: qualifiedName(each.about) };
    });
  const roots = ["", ...functions.imports].flatMap((parent) => namespacesIn(functions, parent));
  const aliases = [...functions.aliases].map(
    ([label, { namespace }]): Candidate => ({ label, kind: "namespace", detail: namespace }),
  );
  return [...bare, ...new Map([...roots, ...aliases].map((each) => [each.label, each])).values()];
}

/** The namespaces directly under one, or under "" those at the top. */
export function namespacesIn({ namespaces }: Functions, parent: string): Candidate[] {
  const prefix = parent && `${parent}.`;
  return [...namespaces]
    .filter((name) => name.startsWith(prefix) && !name.includes(".", prefix.length))
    .map((name) => ({ label: name.slice(prefix.length), kind: "namespace", detail: name }));
}

/** What can follow a path and a dot in a call. */
export function membersOf(functions: Functions, path: string[]): Candidate[] {
  return [...new Set(functions.expand(path))].flatMap((namespace) => [
    ...[...functions.byFullName.values()].filter(({ about }) => about.namespace === namespace).map(callable),
    ...namespacesIn(functions, namespace),
  ]);
}

/** The options that a call does not have yet. */
export function options(call: Syntax<"call">): Candidate[] {
  return [...OPTION_NAMES]
    .filter((label) => !call.options.some(({ name }) => name.text === label))
    .map((label) => ({
      label,
      kind: "option",
      text: label === "lazy" ? label : `${label}: `,
      documentation: `It takes ${READERS.get(label)?.takes ?? "the value to use if the call fails"}.`,
    }));
}

/** Usual values of the options that do not take words. */
const SAMPLES = new Map(
  Object.entries({
    retry: ["1", "2", "3"],
    timeout: ["500ms", "5s", "30s", "1min"],
    delay: ["100ms", "500ms", "1s"],
    cache: ["30s", "5min", "1h", "1d"],
    cache_backend: ['"memory"'],
    throttle: ["10/1s", "100/1min"],
    concurrency: ["1", "4", "16"],
    lazy: ["true", "false"],
    batch: ["10", "100"],
    batch_timeout: ["100ms", "1s"],
    checkpoint: ["30s", "1min"],
  }),
);

export const settings = (option: string): Candidate[] =>
  (READERS.get(option)?.words ?? SAMPLES.get(option) ?? []).map((label) => ({ label, kind: "setting" }));
