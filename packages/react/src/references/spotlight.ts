import { prefersReducedMotion } from "../animation/reduced-motion.js";

const HIGHLIGHT_MS = 1500;
const EXCERPT_LENGTH = 80;

const highlights = /* @__PURE__ */ new WeakMap<Element, ReturnType<typeof setTimeout>>();
let region: HTMLElement | undefined;

/** The page's one polite live region. Screen readers notice it only if it is there before it speaks. */
export function liveRegion(): HTMLElement {
  if (region?.isConnected && region.ownerDocument === document) return region;
  region = document.createElement("div");
  region.setAttribute("aria-live", "polite");
  region.setAttribute("aria-atomic", "true");
  region.style.cssText =
    "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap";
  document.body.append(region);
  return region;
}

function highlight(element: HTMLElement): void {
  const clear = (): void => {
    element.removeAttribute("data-glyph-highlight");
    Object.assign(element.style, { outline: "", outlineOffset: "" });
  };
  element.setAttribute("data-glyph-highlight", "true");
  Object.assign(element.style, { outline: "2px solid var(--glyph-accent, Highlight)", outlineOffset: "4px" });
  clearTimeout(highlights.get(element));
  highlights.set(element, setTimeout(clear, HIGHLIGHT_MS));
}

/** Scrolls to a block's element, focuses it, marks it for a moment and announces it. */
export function spotlight(element: HTMLElement, blockId: string): void {
  element.scrollIntoView?.({ behavior: prefersReducedMotion() ? "auto" : "smooth", block: "center" });
  if (!element.hasAttribute("tabindex")) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  highlight(element);
  const excerpt = (element.textContent ?? "").trim().slice(0, EXCERPT_LENGTH);
  liveRegion().textContent = `Navigated to block ${blockId}. ${excerpt}`.trim();
}
