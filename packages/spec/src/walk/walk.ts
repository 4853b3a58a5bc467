import type { ErrorCode, Rule, Section, Spec, Term } from "../author/spec.js";

/** A specification, or a plan with prose. */
type Sectioned = { readonly sections?: readonly Section[] | undefined };

/**
 * Visits each section before its subsections. `path` runs from the top section to this one; `depth` counts from 0.
 * @example walkSections(spec, (section, path, depth) => console.log("  ".repeat(depth) + section.title));
 */
export function walkSections(
  module: Sectioned,
  visit: (section: Section, path: readonly Section[], depth: number) => void,
): void {
  const enter = (sections: readonly Section[], parents: readonly Section[]): void => {
    for (const section of sections) {
      const path = [...parents, section];
      visit(section, path, parents.length);
      enter(section.subsections, path);
    }
  };
  enter(module.sections ?? [], []);
}

/** Each section's id with its number, such as `§2.1`, in the order of reading. */
export function numberSections(module: Sectioned): Map<string, string> {
  const numbers = new Map<string, string>();
  const counters: number[] = [];
  walkSections(module, ({ id }, _path, depth) => {
    counters.splice(depth, counters.length, (counters[depth] ?? 0) + 1);
    numbers.set(id, `§${counters.join(".")}`);
  });
  return numbers;
}

/** Items of a section that does not exist come last, so that none is lost. */
function inReadingOrder<Item extends { section: string }>(spec: Spec, items: readonly Item[]): Item[] {
  const places = new Map([...numberSections(spec).keys()].map((id, place) => [id, place]));
  const placeOf = (item: Item): number => places.get(item.section) ?? places.size;
  return items.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/**
 * The rules in the order of their sections.
 * @example collectRules(spec).map((rule) => rule.id)
 */
export function collectRules(spec: Spec): Rule[] {
  return inReadingOrder(spec, spec.rules);
}

/**
 * The error codes in the order of their sections.
 * @example collectErrorCodes(spec).map((error) => error.code)
 */
export function collectErrorCodes(spec: Spec): ErrorCode[] {
  return inReadingOrder(spec, spec.errorCodes);
}

/**
 * The terms in the order of their sections.
 * @example collectTerms(spec).map(({ term }) => term)
 */
export function collectTerms(spec: Spec): Term[] {
  return inReadingOrder(spec, spec.terms);
}
