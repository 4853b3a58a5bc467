/** One fault of a corpus. `check` is like `V3-2`, and `group` is then `V3`. */
export interface Finding {
  group: string;
  check: string;
  message: string;
  specId?: string;
  testPlanId?: string;
  ruleId?: string;
  sectionId?: string;
}

export interface ValidationReport {
  errors: Finding[];
  warnings: Finding[];
}

export type Findings = Generator<Finding>;

/** Every other check is an error. */
const WARNINGS = new Set("V2-2 V2-3 V3-4 V3-5 V3-6 V4-3 V5-4 V6-5 V7-1 V7-2 V8-2 V8-3 V9-1 V9-2".split(" "));

export function finding(check: string, message: string, place: Omit<Finding, "group" | "check" | "message">): Finding {
  return { group: check.slice(0, 2), check, message, ...place };
}

export function report(findings: Iterable<Finding>): ValidationReport {
  const all = [...findings];
  return {
    errors: all.filter(({ check }) => !WARNINGS.has(check)),
    warnings: all.filter(({ check }) => WARNINGS.has(check)),
  };
}

/** Each item whose key an earlier one has, with the first of that key. */
export function* repeats<Item>(items: readonly Item[], keyOf: (item: Item) => string): Generator<[Item, Item]> {
  const firsts = new Map<string, Item>();
  for (const item of items) {
    const first = firsts.get(keyOf(item));
    if (first === undefined) firsts.set(keyOf(item), item);
    else yield [item, first];
  }
}
