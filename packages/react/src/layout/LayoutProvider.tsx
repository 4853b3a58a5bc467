import { createContext, type ReactNode, useContext } from "react";
import type { LayoutHints } from "../document/ir.js";

export const DEFAULT_LAYOUT: LayoutHints = { mode: "document", spacing: "normal" };

const LayoutContext = /* @__PURE__ */ createContext(DEFAULT_LAYOUT);

/**
 * Sets what `useLayout` returns inside it. A document has one built in.
 *
 * @example
 * <LayoutProvider layout={{ mode: "dashboard", columns: 3 }}><Tile /></LayoutProvider>
 */
export function LayoutProvider({ layout, children }: { layout: LayoutHints; children?: ReactNode }): ReactNode {
  return <LayoutContext.Provider value={layout ?? DEFAULT_LAYOUT}>{children}</LayoutContext.Provider>;
}

/**
 * The nearest layout hints, by default a document with normal spacing.
 *
 * @example
 * const large = useLayout().mode === "presentation";
 */
export function useLayout(): LayoutHints {
  return useContext(LayoutContext);
}
