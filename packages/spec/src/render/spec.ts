import type { Amendment } from "../author/relations.js";
import type { Rule, Spec } from "../author/spec.js";
import { bullets, cite, document, heading, part, sectionBlocks, table } from "./markdown.js";

function facts(spec: Spec): string {
  const relations = {
    "Depends on": spec.dependsOn.map(cite),
    Amends: spec.amends.map((it) => cite(it) + (it.sections?.length ? ` (${it.sections.join(", ")})` : "")),
    Complements: spec.complements.map(cite),
    Implements: spec.implements.map(cite),
  };
  return bullets([
    `Specification: ${cite({ specId: spec.id, version: spec.version })}, ${spec.status}`,
    ...Object.entries(relations).flatMap(([name, cited]) => (cited.length > 0 ? `${name}: ${cited.join(", ")}` : [])),
  ]);
}

/** The strength is shown, unless the statement has that very word. */
function ruleLine({ id, strength, statement }: Rule): string {
  const said = /\b(?:(?:MUST|SHOULD)(?: NOT)?|MAY)\b/.exec(statement)?.[0] === strength;
  return `**${id}** ${said ? "" : `(${strength}) `}${statement}`;
}

function items(spec: Spec, sectionId: string): string[] {
  const here = <Item extends { section: string }>(all: readonly Item[]): Item[] =>
    all.filter(({ section }) => section === sectionId);
  const errors = here(spec.errorCodes);
  const columns = errors.some(({ requiredContent }) => requiredContent) ? 3 : 2;
  return [
    bullets([
      ...here(spec.terms).map(({ term, definition }) => `**${term}**: ${definition}`),
      ...here(spec.concepts).map(({ name, description }) => `**${name}**: ${description}`),
    ]),
    table(
      ["Error", "When", "Holds"].slice(0, columns),
      errors.map((it) => [`\`${it.code}\``, it.trigger, it.requiredContent?.join("; ") ?? ""].slice(0, columns)),
    ),
    ...here(spec.rules).flatMap((rule) => [ruleLine(rule), rule.prose ?? ""]),
    ...here(spec.invariants).map(({ id, statement }) => `**${id}** (invariant) ${statement}`),
  ];
}

function changes({ changedSections, unchangedSections, preservedBehavior, newBehavior }: Amendment): string[] {
  const rows = [
    ...changedSections.map(({ targetSpec, section, changeType }) => [targetSpec, section, changeType]),
    ...unchangedSections.map(({ targetSpec, section }) => [targetSpec, section, "unchanged"]),
  ];
  const behavior = [...preservedBehavior.map((it) => `Preserved: ${it}`), ...newBehavior.map((it) => `New: ${it}`)];
  return part("Amendment", table(["Specification", "Section", "Change"], rows), bullets(behavior));
}

/**
 * A specification as Markdown, the same each time. Its texts are taken to be Markdown already.
 * @example await writeFile("spec.md", renderSpecMarkdown(spec));
 */
export function renderSpecMarkdown(spec: Spec): string {
  return document([
    heading(1, spec.title),
    facts(spec),
    ...sectionBlocks(spec.sections, ({ id }) => items(spec, id)),
    ...(spec.amendment ? changes(spec.amendment) : []),
  ]);
}
