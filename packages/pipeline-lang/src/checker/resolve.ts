import { type Name, pathText } from "../syntax/tree.js";
import { qualifiedName } from "../types/print.js";
import type { Checked, Context, Definition } from "./context.js";
import { listed } from "./explain.js";
import type { Callable } from "./functions.js";

export function findVariable(context: Context, name: string): Definition | undefined {
  return context.locals.findLast((scope) => scope.has(name))?.get(name) ?? context.variables.get(name);
}

export function resolveVariable(context: Context, { text, span }: Name): Checked {
  const definition = findVariable(context, text);
  if (definition) {
    if (definition.implicit === "unused") {
      definition.implicit = "used";
      definition.name = { text, span };
    }
    context.findings?.names.push({ span, target: definition });
    return definition.term;
  }
  context.findings?.localsAt.set(
    span.start,
    context.locals.flatMap((scope) => [...scope.values()]),
  );
  if (context.doubtful.has(text)) return undefined;
  const suggestions = context.near(text, () =>
    [...context.locals, context.variables].flatMap((scope) => [...scope.keys()]),
  );
  return context.reportUndefined("variable", { text, span }, suggestions, whyUndefined(context, text));
}

function whyUndefined(context: Context, name: string): string {
  if (name === "it") return ". It names the item only in the second argument of filter, map, all or any";
  if (context.types.has(name)) return ". It is a type";
  if (context.functions.byName.has(name)) return `. To call the function, write ${name}(…)`;
  const [first = "", ...rest] = name.split("-");
  const known = context.variables.has(first) || context.locals.some((scope) => scope.has(first));
  return known && rest.length > 0 ? ". To subtract, put a space before '-'" : "";
}

export function resolveFunction(context: Context, path: Name[]): Callable | undefined {
  const name = path.at(-1);
  if (!name) return undefined;
  const callable = path.length === 1 ? resolveBare(context, name) : resolveQualified(context, path, name);
  if (callable) context.findings?.names.push({ span: name.span, target: callable });
  return callable;
}

function resolveBare(context: Context, { text, span }: Name): Callable | undefined {
  const matches = context.functions.named(text);
  if (matches.length === 1) return matches[0];
  if (matches.length === 0) {
    const suggestions = context.near(text, () => context.functions.byName.keys());
    return context.report("E002", `Undefined function: ${text}`, span, suggestions);
  }
  const names = matches.map(({ about }) => qualifiedName(about)).sort();
  const message = `Ambiguous function: ${text}. Candidates: ${listed(names, String)}`;
  return context.report(
    "E005",
    `${message}. Write the full name, or 'use' just one namespace`,
    span,
    names.slice(0, 3),
  );
}

function resolveQualified(context: Context, path: Name[], name: Name): Callable | undefined {
  const { functions } = context;
  const prefix = path.slice(0, -1);
  const [first = name] = prefix;
  const alias = functions.aliases.get(first.text);
  if (alias) context.findings?.names.push({ span: first.span, target: alias.definition });
  if (alias && !alias.namespace) return undefined;
  const namespaces = functions.expand(prefix.map(({ text }) => text));
  if (namespaces.length === 0) return reportNamespace(context, prefix);
  for (const namespace of namespaces) {
    const callable = functions.byFullName.get(`${namespace}.${name.text}`);
    if (callable) return callable;
  }
  const elsewhere = (functions.byName.get(name.text) ?? []).map(({ about }) => qualifiedName(about));
  const inside = context.near(name.text, () =>
    [...functions.byFullName.values()].flatMap(({ about }) => (about.namespace === namespaces[0] ? [about.name] : [])),
  );
  const span = { start: first.span.start, end: name.span.end };
  return context.report("E002", `Undefined function: ${pathText(path)}`, span, [...elsewhere, ...inside].slice(0, 3));
}

export function reportNamespace(context: Context, path: Name[]): undefined {
  const { namespaces, aliases } = context.functions;
  const written = pathText(path);
  const whole = [...namespaces].find((namespace) => namespace.endsWith(`.${written}`));
  let hint = whole ? `. Is 'use ${whole}${path.length === 1 ? ` as ${written}` : ""}' missing?` : "";
  if (context.variables.has(path[0]?.text ?? "")) hint ||= ". Values have no methods: pass the value as an argument";
  const near = context.near(written, () => [...aliases.keys(), ...namespaces]);
  const span = { start: path[0]?.span.start ?? 0, end: path.at(-1)?.span.end ?? 0 };
  const suggestions = whole ? [whole, ...near].slice(0, 3) : near;
  return context.report("E004", `Undefined namespace: ${written}${hint}`, span, suggestions);
}
