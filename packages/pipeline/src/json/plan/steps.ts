import type { Module } from "../../modules/module.js";
import { createCatalog } from "../components/catalog.js";
import type { Action, Component } from "../components/component.js";
import { LISTS, type ListName, trycatch } from "../components/trycatch.js";
import { mapFields, type Path, valueAt } from "../data.js";
import { type Document, type Located, readIds, type StageEntry } from "../document/document.js";
import type { Source } from "../document/source.js";
import { type Reference, readReference } from "../templates/reference.js";
import { parseTemplate, type Template } from "../templates/template.js";

/** A stage, checked by itself. */
export interface Step {
  id: string;
  path: Path;
  component: Action | Component;
  fields: Record<string, Template>;
  references: Located<Reference>[];
  dependsOn: string[];
  /** Empty, except in a trycatch. */
  lists: Record<ListName, string[]>;
}

/** Stands in for a component that was not found, so that the rest of its stage is still checked. */
const UNKNOWN: Component = { name: "unknown", check() {} };

/** Pauses after each stage, so that a caller can let other work in. */
export function* readSteps(
  source: Source,
  document: Document,
  modules: readonly Module[],
): Generator<void, Map<string, Step>> {
  const find = createCatalog(modules, source);
  const steps = new Map<string, Step>();
  for (const entry of document.stages.values()) {
    steps.set(entry.id, readStep(source, document, entry, (entry.component && find(entry.component)) ?? UNKNOWN));
    yield;
  }
  return steps;
}

export function membersOf(step: Step): string[] {
  return LISTS.flatMap((list) => step.lists[list]);
}

/** The ids that exist. The others are reported. */
export function knownIds(source: Source, { stages }: Document, ids: Located<string>[]): string[] {
  return ids.flatMap(({ value: name, path }) => {
    if (stages.has(name)) return [name];
    source.error("E001", `Undefined stage: ${name}`, path, { name, among: stages.keys() });
    return [];
  });
}

function readStep(source: Source, document: Document, entry: StageEntry, component: Component): Step {
  const written = new Map<string, string>();
  const pathOf = (name?: string): Path =>
    name === undefined ? entry.config.path : [...entry.config.path, written.get(name) ?? name];
  for (const [key, value] of Object.entries(entry.config.value)) {
    const name = String(valueAt(component.spellings, [key]) ?? key);
    const earlier = valueAt(entry.config.value, [written.get(name) ?? ""]);
    if (!written.has(name) || earlier === null) written.set(name, key);
    else if (value !== null && value !== earlier) {
      source.error("E030", `'${key}' and '${written.get(name)}' are the same setting`, [...entry.config.path, key]);
    }
  }
  const config = Object.fromEntries([...written].map(([name, key]) => [name, entry.config.value[key]]));

  const references: Located<Reference>[] = [];
  function read(text: string, path: Path): Reference | undefined {
    const reference = readReference(text, path, source, document.stages);
    if (reference) references.push({ value: reference, path });
    return reference;
  }
  const fields = mapFields(config, (value, name) => parseTemplate(value, pathOf(name), read));
  component.check({ fields, pathOf }, source);

  const list = (name: ListName): string[] =>
    component === trycatch
      ? knownIds(source, document, readIds(source, { value: config[name], path: pathOf(name) }))
      : [];
  return {
    id: entry.id,
    path: entry.path,
    component,
    fields,
    references,
    dependsOn: knownIds(source, document, entry.dependsOn),
    lists: {
      try_stages: list("try_stages"),
      catch_stages: list("catch_stages"),
      finally_stages: list("finally_stages"),
    },
  };
}
