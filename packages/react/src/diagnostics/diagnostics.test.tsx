// @vitest-environment jsdom
import { fireEvent, render } from "@testing-library/react";
import { expect, test } from "vitest";
import { type Diagnostic, DiagnosticsOverlay } from "../index.js";
import { doc, paragraph } from "../runtime/fixtures/documents.js";
import { show } from "../runtime/fixtures/page.js";

const diagnostics: Diagnostic[] = [
  { severity: "warning", code: "W1", message: "Odd", source: "parser" },
  { severity: "error", code: "E1", message: "Wrong", source: "schema", position: paragraph("a").position },
];

test("the overlay closes by Escape or its button, and opens for a new list", () => {
  const { container, rerender, getByRole } = render(<DiagnosticsOverlay diagnostics={diagnostics} />);
  expect(container.textContent).toBe("1 error, 1 warning×W1OddE1Wrong3:7");
  fireEvent.keyDown(document, { key: "Escape" });
  rerender(<DiagnosticsOverlay diagnostics={diagnostics} />);
  expect(container.innerHTML).toBe("");
  rerender(<DiagnosticsOverlay diagnostics={[...diagnostics]} />);
  fireEvent.click(getByRole("button"));
  expect(container.innerHTML).toBe("");
  rerender(<DiagnosticsOverlay diagnostics={[]} />);
  expect(container.innerHTML).toBe("");
});

test("a block's badge has the worst severity, and toggles the details", () => {
  const { $, container } = show(doc([{ ...paragraph("a"), diagnostics }]));
  expect($("button").dataset.severity).toBe("error");
  fireEvent.click($("button"));
  expect(container.textContent).toContain("Wrong");
  fireEvent.click($("button"));
  expect(container.textContent).not.toContain("Wrong");
});
