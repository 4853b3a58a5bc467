import { expect, test } from "vitest";
import { plan, rule, spec } from "../fixtures/tides.js";
import { collectErrorCodes, collectRules, collectTerms, walkSections } from "../index.js";

test("parents come first, with the path to each section and its depth", () => {
  const seen: string[] = [];
  for (const module of [spec(), plan()]) {
    walkSections(module, (section, path, depth) => seen.push(`${section.id} ${path.map(({ id }) => id)} ${depth}`));
  }
  expect(seen).toEqual(["scope scope 0", "water water 0", "height water,height 1", "time water,time 1"]);
});

test("items are collected by section, then as written, and strays last", () => {
  const items: any[] = [rule("e", "lost"), rule("d", "time"), rule("b"), rule("c"), rule("a", "water")];
  const mixed = spec({ rules: items, errorCodes: items, terms: items });
  for (const collect of [collectRules, collectErrorCodes, collectTerms]) {
    expect(
      collect(mixed)
        .map(({ id }: any) => id)
        .join(""),
    ).toBe("abcde");
  }
  expect(items[0].id).toBe("e");
});
