import { type ReactNode, useState } from "react";
import type { Diagnostic } from "../document/ir.js";
import { objectsOf } from "../document/loose.js";
import { token } from "../theme/token.js";
import { DiagnosticList, severityColor, summarize, worstSeverity } from "./DiagnosticList.js";

/**
 * A badge in the colour of the worst diagnostic, which shows and hides their details.
 *
 * @example
 * <BlockDiagnosticIndicator diagnostics={block.diagnostics ?? []} />
 */
export function BlockDiagnosticIndicator({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  const [open, setOpen] = useState(false);
  const shown = objectsOf(diagnostics);
  if (shown.length === 0) return null;
  const severity = worstSeverity(shown);
  const style = {
    minHeight: 24,
    padding: "0 0.625rem",
    border: 0,
    borderRadius: token("radius-lg"),
    background: severityColor(severity),
    color: token("surface-raised"),
    fontFamily: "inherit",
    fontSize: "0.75rem",
    fontWeight: 600,
    cursor: "pointer",
  };
  return (
    <div style={{ marginTop: token("spacing-sm") }}>
      <button type="button" aria-expanded={open} data-severity={severity} style={style} onClick={() => setOpen(!open)}>
        {summarize(shown)}
      </button>
      {open && <DiagnosticList diagnostics={shown} />}
    </div>
  );
}
