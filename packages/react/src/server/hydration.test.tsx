// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { compile, createGlyphRuntime, SSRPlaceholder } from "../index.js";
import { block, component, doc, reference } from "../runtime/fixtures/documents.js";
import { stubObserver } from "../runtime/fixtures/page.js";

test.each(["document", "dashboard", "presentation"] as const)(
  "a %s hydrates with no mismatch, and stays visible",
  (mode) => {
    stubObserver("IntersectionObserver");
    const { GlyphDocument } = createGlyphRuntime({
      components: [component("ui:chart", () => <SSRPlaceholder>Drawn</SSRPlaceholder>)],
    });
    const { blocks } = compile("# 标题\n\nשלום [go](#glyph:a)\n\n```js\n\nlet a = 1;\n```\n\n<p>One<div>Two</div>").ir;
    const ir = doc([block("a", "ui:chart", {}), ...blocks], {
      layout: { mode },
      references: [reference("a", blocks[0]!.id)],
    });
    const page = (
      <StrictMode>
        <GlyphDocument ir={ir} />
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(page);
    expect(container.textContent).not.toContain("Drawn");
    const served = container.querySelector("[data-glyph-block]");
    const complaints = vi.spyOn(console, "error");
    render(page, { container, hydrate: true, onRecoverableError: console.error });
    expect(complaints.mock.calls).toEqual([]);
    expect(container.querySelector("[data-glyph-block]")).toBe(served);
    expect(container.textContent).toContain("Drawn");
    expect(container.innerHTML).not.toContain("opacity: 0");
  },
);
