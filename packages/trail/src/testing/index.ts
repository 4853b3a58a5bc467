import { appendCases } from "./append-cases.js";
import { countCases } from "./count-cases.js";
import { eraseCases } from "./erase-cases.js";
import type { ComplianceCase } from "./harness.js";
import { listCases } from "./list-cases.js";
import { readCases } from "./read-cases.js";
import { repeatCases } from "./repeat-cases.js";

export { testKey } from "./harness.js";

/**
 * What a log must do on any store, by name. Each case takes a function that connects to one new, empty store, and may
 * call it several times. A case throws if the store fails it, so it runs under any test runner.
 * @example
 * for (const [name, check] of Object.entries(storeCompliance)) {
 *   const store = memoryStore();
 *   test(name, () => run(() => check(function* () { return store; })));
 * }
 */
export const storeCompliance: Readonly<Record<string, ComplianceCase>> = {
  ...appendCases,
  ...repeatCases,
  ...readCases,
  ...listCases,
  ...countCases,
  ...eraseCases,
};
