// Exact matches on model-labelled cases that the rules were not built on. It prints no case, so that they stay unseen.
// The peer gives every case the commonest right answer.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { GlyphBlock } from "@earthcloud/glyphir";
import { report } from "../../../scripts/bench/report.js";
import { scratchFolder } from "../../../scripts/bench/scratch.js";
import { createHost } from "../src/index.js";

const read = (name: string): string =>
  readFileSync(new URL(`../../model-parse/held-out/${name}`, import.meta.url), "utf8");
const rows = <Row>(name: string): Row[] =>
  read(name)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const sameSet = (a: string[] = [], b: string[] = []): boolean => isDeepStrictEqual(new Set(a), new Set(b));

const host = await createHost({ home: scratchFolder() });

function commonest(answers: unknown[]): number {
  return Math.max(...answers.map((answer) => answers.filter((other) => isDeepStrictEqual(answer, other)).length));
}

async function score<Case extends { text: string }>(
  name: string,
  cases: Case[],
  label: (expected: Case) => unknown,
  isRight: (block: GlyphBlock, expected: Case) => boolean | Promise<boolean>,
): Promise<void> {
  let right = 0;
  for (const each of cases) {
    const request = { turn: { text: each.text }, options: { canonical: false, write_trail: false } };
    if (await isRight((await host.parse({ request })).glyphir_block, each)) right++;
  }
  report({
    what: `Right on ${cases.length} held-out cases: ${name}`,
    unit: "%",
    ours: (100 * right) / cases.length,
    peer: "the commonest answer",
    theirs: (100 * commonest(cases.map(label))) / cases.length,
    target: { of: "ours", atLeast: 85 },
  });
}

try {
  await score(
    "constraints",
    rows<{ text: string; constraints: object }>("constraints.jsonl"),
    (row) => row.constraints,
    ({ meaning }, row) => isDeepStrictEqual({ ...meaning?.constraints }, row.constraints),
  );
  await score(
    "safety",
    rows<{ text: string; domains: string[]; personal_data: string[] }>("safety.jsonl"),
    (row) => [new Set(row.domains), new Set(row.personal_data)],
    ({ safety_context: found }, row) =>
      sameSet(found?.domains, row.domains) && sameSet(found?.personal_data, row.personal_data),
  );
  const { targets, cases } = JSON.parse(read("routes.json"));
  const offered = new Set(targets.map(({ id }: { id: string }) => id));
  await score<{ text: string; target: string | null }>(
    "route",
    cases,
    (row) => row.target,
    async (glyphir_block, { target }) => {
      const { primary, fallbacks } = (await host.route({ glyphir_block, capabilities: targets })).routing;
      // The cases choose among their own targets, and every host has the default ones too.
      return ([primary, ...fallbacks].find((each) => offered.has(each?.id))?.id ?? null) === target;
    },
  );
} finally {
  await host.close();
}
