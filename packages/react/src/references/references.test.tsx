// @vitest-environment jsdom
import { fireEvent } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { block, component, doc, paragraph, reference, text } from "../runtime/fixtures/documents.js";
import { show } from "../runtime/fixtures/page.js";

const link = (url) => block("from", "paragraph", { children: [{ type: "link", url, children: [text("Go")] }] });

test.each(['a"]\\b', "第一 节", "100%"])("a badge goes to the block %s, marks it and announces it", (id) => {
  vi.useFakeTimers();
  const onNavigate = vi.fn();
  const ir = doc([paragraph("a"), paragraph(id)], { references: [reference("a", id)] });
  const { $, container } = show(ir, { onNavigate });
  const target = container.querySelectorAll("[data-glyph-block]")[1]!;
  target.scrollIntoView = vi.fn();
  expect([...container.querySelectorAll("nav button")].map((each) => each.textContent)).toEqual([`→ ${id}`, "← a"]);
  fireEvent.click($("nav button"));
  expect(target.scrollIntoView).toHaveBeenCalledWith({ behavior: "smooth", block: "center" });
  expect(document.activeElement).toBe(target);
  expect(document.querySelector("[aria-live=polite]")!.textContent).toContain(id);
  expect(onNavigate.mock.calls).toEqual([[ir.references[0], ir.blocks[1]]]);
  vi.advanceTimersByTime(1499);
  expect($("[data-glyph-highlight]")).toBe(target);
  vi.advanceTimersByTime(1);
  expect($("[data-glyph-highlight]")).toBeNull();
});

test("a link stays in its own document, and an unknown id does nothing", () => {
  const onNavigate = vi.fn();
  const ir = doc([link(`#glyph:${encodeURIComponent("总结")}`), paragraph("总结")]);
  show(ir);
  const { $ } = show(ir, { onNavigate });
  fireEvent.click($("a"));
  expect($("[data-glyph-highlight]").textContent).toBe("Text of 总结");
  fireEvent.click(show(doc([link("#glyph:总结")]), { onNavigate }).$("a"));
  expect(onNavigate.mock.calls).toMatchObject([[{ sourceBlockId: "from", targetBlockId: "总结" }, ir.blocks[1]!]]);
});

test("a link turns to the slide of its block", () => {
  const onNavigate = vi.fn();
  const ir = doc([link("#glyph:c"), paragraph("b"), paragraph("c")], { layout: { mode: "presentation" } });
  const { $, container } = show(ir, { onNavigate });
  fireEvent.click($("a"));
  expect(container.textContent).toContain("3 / 3");
  expect(document.activeElement).toBe($("[data-glyph-block=c]"));
  expect(onNavigate).toHaveBeenCalledOnce();
});

test("a bidirectional reference is in both lists, and leads back from its target", () => {
  const onNavigate = vi.fn();
  const ends = component("ui:ends", ({ incomingRefs, outgoingRefs, onNavigate }) => (
    <button
      type="button"
      onClick={() => onNavigate(outgoingRefs[0]!)}
    >{`${incomingRefs.length} in, ${outgoingRefs.length} out`}</button>
  ));
  const ir = doc([block("a", "ui:ends", {}), block("b", "ui:ends", {})], {
    references: [reference("a", "b", { bidirectional: true })],
  });
  fireEvent.click(show(ir, { components: [ends], onNavigate }).getAllByText("1 in, 1 out")[1]!);
  expect(onNavigate.mock.calls).toEqual([[ir.references[0], ir.blocks[0]]]);
});
