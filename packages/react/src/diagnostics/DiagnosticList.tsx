import type { ReactNode } from "react";
import type { Diagnostic } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import { token } from "../theme/token.js";

type Severity = Diagnostic["severity"];

const WORST_FIRST: Severity[] = ["error", "warning", "info"];

export function severityColor(severity: Severity): string {
  return token(`color-${WORST_FIRST.includes(severity) ? severity : "info"}`);
}

export function worstSeverity(diagnostics: Diagnostic[]): Severity {
  return WORST_FIRST.find((severity) => diagnostics.some((each) => each.severity === severity)) ?? "info";
}

/** The counts by severity, as in "2 errors, 1 warning". */
export function summarize(diagnostics: Diagnostic[]): string {
  return WORST_FIRST.flatMap((severity) => {
    const count = diagnostics.filter((each) => each.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count > 1 && severity !== "info" ? "s" : ""}`;
  }).join(", ");
}

function Entry({ severity, code, message, position }: Diagnostic): ReactNode {
  const color = severityColor(severity);
  return (
    <li style={{ paddingInlineStart: "0.625rem", borderInlineStart: `3px solid ${color}` }}>
      <code title={textOf(severity)} style={{ color, fontFamily: token("font-mono"), fontWeight: 600 }}>
        {textOf(code)}
      </code>
      <div dir="auto" style={{ whiteSpace: "pre-wrap" }}>
        {textOf(message)}
      </div>
      {position?.start && (
        <div style={{ color: token("text-muted") }}>
          {[position.start.line, position.start.column].filter(Number.isFinite).join(":")}
        </div>
      )}
    </li>
  );
}

/** Each diagnostic's code, message and `line:column`. */
export function DiagnosticList({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  return (
    <ul
      style={{
        display: "grid",
        gap: "0.625rem",
        margin: "0.5rem 0 0",
        padding: 0,
        listStyle: "none",
        fontSize: "0.8125rem",
        overflowWrap: "anywhere",
      }}
    >
      {diagnostics.map((diagnostic, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: diagnostics have no identity but their order.
        <Entry key={index} {...diagnostic} />
      ))}
    </ul>
  );
}
