import { expect, test } from "vitest";
import { diagnosticsOf } from "../fixtures/programs.js";
import { formatDiagnostic } from "./format.js";
import { suggest } from "./suggest.js";

test("suggestions are the nearest three, with a difference of case first", () => {
  expect(suggest("itemID", ["items", "itemIDs", "order", "itemId", "item"])).toEqual(["itemId", "itemIDs", "items"]);
  expect(suggest("abc", ["abcdef", "xyz", "", "a"])).toEqual(["a"]);
});

test("a diagnostic shows its line and marks its span, past wide characters", () => {
  const source = 'in name: String\r\nx = concat("你好",\tnmae)\r\nout x';
  expect(diagnosticsOf(source).map((each) => formatDiagnostic(each, source, "a.cst").split("\n"))).toEqual([
    [
      "error E001: Undefined variable: nmae",
      " --> a.cst:2:18",
      "  |",
      '2 | x = concat("你好", nmae)',
      "  |                    ^^^^",
      "  = Did you mean 'name'?",
    ],
  ]);
});

test("only the nearby part of a long line is shown", () => {
  const source = `x = [${"1, ".repeat(5000)}oops${", 1".repeat(5000)}]\nout x`;
  const [text = ""] = diagnosticsOf(source).map((each) => formatDiagnostic(each, source));
  const [, , , line = "", marks = ""] = text.split("\n");
  expect([text.length < 500, line.indexOf("oops")]).toEqual([true, marks.indexOf("^^^^")]);
});
