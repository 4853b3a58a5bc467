import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  buildRegistry,
  checkCoverage,
  isReady,
  normalizeSpec,
  normalizeTestPlan,
  type Spec,
  type SpecRegistry,
  type TestPlan,
  validateCorpus,
} from "@earthcloud/spec";

export interface Entry {
  folder: string;
  spec: Spec;
  plan: TestPlan;
}

async function load<Value>(file: string): Promise<Value> {
  if (!existsSync(file)) throw new Error(`${file} is missing: each folder needs a spec.ts and a plan.ts.`);
  return (await import(pathToFileURL(file).href)).default;
}

/** What each folder but `schemas` exports, as yet unchecked. */
export async function loadEntries(directory: string): Promise<Entry[]> {
  const folders = readdirSync(directory, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() && entry.name !== "schemas" ? entry.name : []))
    .sort();
  if (folders.length === 0) throw new Error(`${directory} holds no specification.`);
  return Promise.all(
    folders.map(async (folder) => ({
      folder,
      spec: await load<Spec>(join(directory, folder, "spec.ts")),
      plan: await load<TestPlan>(join(directory, folder, "plan.ts")),
    })),
  );
}

/** The faults of each file by itself. Nothing else can be done with a corpus that has any. */
export function structuralFaults(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ folder, spec, plan }) =>
    Object.entries({ spec: normalizeSpec(spec), plan: normalizeTestPlan(plan) }).flatMap(([kind, result]) =>
      result.ok ? [] : result.errors.map(({ message }) => `${folder}/${kind}.ts: ${message}`),
    ),
  );
}

export function registryOf(entries: readonly Entry[]): SpecRegistry {
  return buildRegistry(
    entries.map(({ spec }) => spec),
    entries.map(({ plan }) => plan),
  );
}

function whyNotReady(registry: SpecRegistry, { spec, plan }: Entry): string {
  if (spec.status !== "active") return `its status is ${spec.status}`;
  if (plan.status !== "active") return `its plan's status is ${plan.status}`;
  const { uncoveredRules } = checkCoverage(registry, spec.id);
  if (uncoveredRules.length > 0) return `its plan has no core test for ${uncoveredRules.join(", ")}`;
  const open = plan.ambiguitySurface.flatMap(({ id, resolution }) => (resolution === "unresolved" ? id : []));
  return open.length > 0 ? `nothing resolves ${open.join(", ")}` : "its plan has errors";
}

/** What the files say against each other, warnings included, and the specifications that are not ready. */
export function corpusFaults(registry: SpecRegistry, entries: readonly Entry[]): string[] {
  const { errors, warnings } = validateCorpus(registry);
  const unready = entries.filter(({ spec }) => !isReady(registry, spec.id));
  return [
    ...[...errors, ...warnings].map(({ check, message }) => `${check}: ${message}`),
    ...unready.map((entry) => `"${entry.spec.id}" is not ready: ${whyNotReady(registry, entry)}.`),
  ];
}
