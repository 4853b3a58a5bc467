// @vitest-environment jsdom
import { act, fireEvent } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { doc, paragraph } from "../runtime/fixtures/documents.js";
import { show, stubObserver } from "../runtime/fixtures/page.js";

const ir = doc([paragraph("a"), paragraph("b")]);

test("a block fades in once it is seen or printed", () => {
  const observers = stubObserver("IntersectionObserver");
  const { $ } = show(ir, { animation: { duration: 200 } });
  const { style } = $("[data-glyph-block=b]");
  expect([style.opacity, style.transform]).toEqual(["0", "translateY(10px)"]);
  expect(observers()[1]!.options).toEqual({ threshold: 0.1 });
  act(() => observers()[1]!.notify([{ isIntersecting: true }]));
  expect(style.opacity).toBe("1");
  expect(style.transition).toContain("opacity 200ms ease-out 50ms");
  expect(observers()).toHaveLength(1);
  fireEvent(window, new Event("beforeprint"));
  expect($("[data-glyph-block=a]").style.opacity).toBe("1");
});

test("nothing is hidden with no observer, with animation off, or under reduced motion", () => {
  const styleOf = (config?) => show(ir, config).$("[data-glyph-block]").style.cssText;
  expect(styleOf()).toBe("");
  stubObserver("IntersectionObserver");
  expect(styleOf({ animation: { enabled: false } })).toBe("");
  vi.stubGlobal("matchMedia", (query) => ({ matches: query === "(prefers-reduced-motion: reduce)" }));
  expect(styleOf()).toBe("");
});
