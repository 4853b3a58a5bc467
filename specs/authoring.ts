import {
  Covers,
  Rule,
  Section,
  type Spec,
  Status,
  Strength,
  TestCase,
  TestCategory,
  TestPlan,
  Tier,
} from "@earthcloud/spec";

export interface Chapter {
  section: Section;
  rules: Rule[];
}

/** A sentence with its keyword in it, or a strength and a plain sentence. */
type Statement = string | [Strength, string];

function strengthOf(statement: string): Strength {
  const keywords = statement.match(/\b(?:(?:MUST|SHOULD)(?: NOT)?|MAY)\b/g) ?? [];
  const strength = Object.values(Strength).find((word) => word === keywords[0]);
  if (!strength || keywords.length > 1) throw new Error(`A rule needs exactly one keyword of RFC 2119: ${statement}`);
  return strength;
}

/** A normative section with its rules by id, so that the two are written side by side. */
export function chapter(id: string, title: string, prose: string, rules: Record<string, Statement>): Chapter {
  return {
    section: Section({ id, title, normative: true, prose: prose.trim() }),
    rules: Object.entries(rules).map(([rule, given]) => {
      const [strength, statement] = typeof given === "string" ? [strengthOf(given), given] : given;
      return Rule({ id: rule, section: id, strength, statement });
    }),
  };
}

export function contentsOf(...chapters: Chapter[]): Pick<Spec, "sections" | "rules"> {
  return { sections: chapters.map(({ section }) => section), rules: chapters.flatMap(({ rules }) => rules) };
}

/** `rules` holds the ids, with spaces between them. */
type Case = [id: string, rules: string, description: string, setup: string, expected: string];

/** A plan of core tests, by the titles of their categories. The matrix and the count follow from the tests. */
export function planFor(spec: Spec, cases: Record<string, Case[]>, more: Pick<TestPlan, "nonTests">): TestPlan {
  const categories = Object.entries(cases).map(([title, rows]) =>
    TestCategory({
      id: title.toLowerCase().replaceAll(" ", "-"),
      title,
      tests: rows.map(([id, rules, description, setup, expected]) =>
        TestCase({ id, tier: Tier.Core, rules: rules.split(" "), description, setup, expected }),
      ),
    }),
  );
  const tests = categories.flatMap((category) => category.tests);
  const testing = (rule: string): string[] => tests.flatMap(({ id, rules }) => (rules.includes(rule) ? id : []));
  return TestPlan({
    id: `${spec.id}-plan`,
    title: `${spec.title}: test plan`,
    version: spec.version,
    status: Status.Active,
    testsSpec: { specId: spec.id, version: spec.version },
    categories,
    coverageMatrix: spec.rules.map(({ id }) => Covers(id, testing(id))),
    coreTier: tests.length,
    extendedTier: 0,
    ...more,
  });
}
