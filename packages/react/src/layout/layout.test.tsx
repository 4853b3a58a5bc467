// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import { expect, test } from "vitest";
import { block, component, doc, paragraph } from "../runtime/fixtures/documents.js";
import { show } from "../runtime/fixtures/page.js";

test.each([
  ["compact", "0.5rem"],
  [undefined, "1rem"],
  ["relaxed", "2rem"],
] as const)("a document with %s spacing has a gap of %s", (spacing, gap) => {
  const { style } = show(doc([], { layout: { mode: "document", spacing, maxWidth: "40rem" } })).$(
    "[data-glyph-layout]",
  );
  expect([style.gap, style.maxWidth]).toEqual([gap, "40rem"]);
});

test("a dashboard places its blocks, and span wins", () => {
  const blockLayout = { a: { span: 2, gridColumn: "1" }, b: { gridColumn: "1 / 3", gridRow: "2" } };
  const ir = doc(
    ["a", "b", "constructor"].map((id) => paragraph(id)),
    { layout: { mode: "dashboard", columns: 3, blockLayout } },
  );
  const grid = show(ir).$("[data-glyph-layout=dashboard]");
  expect(grid.style.gridTemplateColumns).toBe("repeat(3, 1fr)");
  expect([...grid.children].map(({ style }: any) => `${style.gridColumn}|${style.gridRow}`)).toEqual([
    "span 2|",
    "1 / 3|2",
    "|",
  ]);
});

test("a presentation follows the keys, stops at its ends, and leaves fields alone", () => {
  const layout = { mode: "presentation" } as const;
  const ir = doc([block("a", "ui:field", {}), paragraph("b"), paragraph("c")], { layout });
  const { $, update } = show(ir, { components: [component("ui:field", () => <input />)] });
  const press = (key, target: Element = document.body) => {
    fireEvent.keyDown(target, { key });
    return $("[aria-live]").textContent;
  };
  expect(press(" ", $("input"))).toBe("1 / 3");
  const keys = ["ArrowLeft", "ArrowRight", " ", "ArrowDown", "ArrowUp", "ArrowDown"];
  expect(keys.map((key) => press(key)![0]).join("")).toBe("123323");
  update(doc([paragraph("only")], { layout }));
  expect($("p").textContent).toBe("Text of only");
  update(doc([], { layout }));
  expect($("[data-glyph-layout]")).toBeNull();
});
