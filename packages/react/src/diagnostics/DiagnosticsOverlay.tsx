import { type CSSProperties, type ReactNode, useEffect, useState } from "react";
import type { Diagnostic } from "../document/ir.js";
import { objectsOf } from "../document/loose.js";
import { token } from "../theme/token.js";
import { DiagnosticList, summarize } from "./DiagnosticList.js";

function panelStyle(): CSSProperties {
  return {
    position: "fixed",
    right: "1rem",
    bottom: "1rem",
    zIndex: 1000,
    boxSizing: "border-box",
    width: "26rem",
    maxWidth: "calc(100vw - 2rem)",
    maxHeight: "50vh",
    overflow: "auto",
    padding: "0.75rem 1rem 1rem",
    border: `1px solid ${token("border")}`,
    borderRadius: token("radius-lg"),
    background: token("surface-raised"),
    color: token("text"),
    boxShadow: token("shadow-lg"),
    fontSize: "0.875rem",
  };
}

const CLOSE: CSSProperties = {
  width: 28,
  height: 28,
  border: 0,
  background: "none",
  color: "inherit",
  fontSize: "1.125rem",
  cursor: "pointer",
};

/**
 * A panel of diagnostics at the bottom right. Its button or Escape closes it, until it is given a new list.
 *
 * @example
 * <DiagnosticsOverlay diagnostics={compiled.diagnostics} />
 */
export function DiagnosticsOverlay({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  const [dismissed, setDismissed] = useState<Diagnostic[]>();
  const shown = objectsOf(diagnostics);
  const open = shown.length > 0 && dismissed !== diagnostics;
  if (dismissed && dismissed !== diagnostics) setDismissed(undefined);

  useEffect(() => {
    if (!open) return;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "Escape") setDismissed(diagnostics);
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [open, diagnostics]);

  if (!open) return null;
  return (
    <section aria-label="Diagnostics" data-glyph-diagnostics="" style={panelStyle()}>
      <div style={{ display: "flex", alignItems: "center", justifyContent: "space-between" }}>
        <strong role="status">{summarize(shown)}</strong>
        <button type="button" aria-label="Close diagnostics" style={CLOSE} onClick={() => setDismissed(diagnostics)}>
          ×
        </button>
      </div>
      <DiagnosticList diagnostics={shown} />
    </section>
  );
}
