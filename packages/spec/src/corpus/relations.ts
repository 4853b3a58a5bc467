import type { Spec } from "../author/spec.js";
import { numberSections } from "../walk/walk.js";
import { type Findings, finding } from "./findings.js";
import type { SpecRegistry } from "./registry.js";

/** V4 */
export function* amendments({ specs }: SpecRegistry): Findings {
  for (const { id: specId, amends, amendment } of specs.values()) {
    for (const { specId: targetId, sections = [] } of amends) {
      const target = specs.get(targetId);
      if (!target) {
        yield finding("V4-1", `"${specId}" amends "${targetId}", which is not in the corpus.`, { specId });
        continue;
      }
      const known = numberSections(target);
      for (const sectionId of sections.filter((id) => !known.has(id))) {
        yield finding("V4-2", `"${specId}" amends "${sectionId}", which "${targetId}" lacks.`, { specId, sectionId });
      }
    }
    if (amends.length > 0 && !amendment) {
      yield finding("V4-3", `"${specId}" has 'amends' but no 'amendment'.`, { specId });
    }
  }
}

/** V5 */
export function* sectionLists({ specs }: SpecRegistry): Findings {
  for (const { id: specId, amends, amendment } of specs.values()) {
    if (!amendment) continue;
    const { changedSections, unchangedSections } = amendment;
    const amended = new Set(amends.map((target) => target.specId));
    const named = [...changedSections, ...unchangedSections].map(({ targetSpec }) => targetSpec);
    for (const targetId of new Set([...amended, ...named])) {
      const known = numberSections(specs.get(targetId) ?? {});
      const idsIn = (list: typeof unchangedSections): Set<string> =>
        new Set(list.flatMap(({ targetSpec, section }) => (targetSpec === targetId ? section : [])));
      const [changed, unchanged] = [idsIn(changedSections), idsIn(unchangedSections)];
      for (const sectionId of new Set([...known.keys(), ...changed, ...unchanged])) {
        const [exists, changes, stays] = [known.has(sectionId), changed.has(sectionId), unchanged.has(sectionId)];
        const faults = [
          ["V5-1", changes && !exists, "as changed, but there is no such section"],
          ["V5-2", stays && !exists, "as unchanged, but there is no such section"],
          ["V5-3", changes && stays, "as both changed and unchanged"],
          ["V5-4", !changes && !stays && amended.has(targetId), "as neither changed nor unchanged"],
        ] as const;
        for (const [check, , how] of faults.filter(([, found]) => found)) {
          yield finding(check, `"${specId}" lists "${sectionId}" of "${targetId}" ${how}.`, { specId, sectionId });
        }
      }
    }
  }
}

/** Each cycle once, as the ids along it and back to the first. */
function cycles(specs: ReadonlyMap<string, Spec>, relation: "dependsOn" | "amends"): [string, ...string[]][] {
  const found: [string, ...string[]][] = [];
  const visited = new Set<string>();
  const path: string[] = [];
  const visit = (id: string): void => {
    if (path.includes(id)) found.push([id, ...path.slice(path.indexOf(id) + 1), id]);
    if (visited.has(id)) return;
    visited.add(id);
    path.push(id);
    for (const { specId } of specs.get(id)?.[relation] ?? []) visit(specId);
    path.pop();
  };
  for (const id of specs.keys()) visit(id);
  return found;
}

/** V6 */
export function* references({ specs }: SpecRegistry): Findings {
  for (const { id, dependsOn, complements } of specs.values()) {
    const place = { specId: id };
    for (const { specId } of dependsOn) {
      const status = specs.get(specId)?.status;
      if (!status) yield finding("V6-1", `"${id}" depends on "${specId}", which is not in the corpus.`, place);
      if (status === "superseded") yield finding("V6-5", `"${id}" depends on the superseded "${specId}".`, place);
    }
    for (const { specId } of complements.filter((other) => !specs.has(other.specId))) {
      yield finding("V6-2", `"${id}" complements "${specId}", which is not in the corpus.`, place);
    }
  }
  for (const cycle of cycles(specs, "dependsOn")) {
    yield finding("V6-3", `Dependencies form a cycle: ${cycle.join(" → ")}.`, { specId: cycle[0] });
  }
  for (const cycle of cycles(specs, "amends")) {
    yield finding("V6-4", `Amendments form a cycle: ${cycle.join(" → ")}.`, { specId: cycle[0] });
  }
}
