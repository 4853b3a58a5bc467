import { corpusFaults, loadEntries, registryOf, structuralFaults } from "./corpus.js";
import { evidenceFaults, readReport } from "./evidence.js";
import { generate, staleFaults, write } from "./generated.js";

/**
 * Gives the faults of the corpus in a directory. Without a report it writes the generated files; with one it writes
 * nothing, and also holds the corpus against those files and that run of the tests.
 */
export async function runSpecs(directory: string, report?: string): Promise<string[]> {
  const entries = await loadEntries(directory);
  const malformed = structuralFaults(entries);
  if (malformed.length > 0) return malformed;
  const registry = registryOf(entries);
  const faults = corpusFaults(registry, entries);
  const files = generate(entries);
  if (report !== undefined) {
    return [...faults, ...staleFaults(directory, files), ...evidenceFaults(registry, readReport(report))];
  }
  write(directory, files);
  return faults;
}
