import type { ReactNode } from "react";
import type { Diagnostic } from "../document/ir.js";
import { token } from "../theme/token.js";

/** A box that stands where a block could not be shown. */
export function Notice({ failed, children }: { failed?: boolean; children: ReactNode }): ReactNode {
  const style = {
    padding: "0.75rem 1rem",
    border: failed ? `1px solid ${token("color-error")}` : `1px dashed ${token("border-strong")}`,
    borderRadius: token("radius-md"),
    color: token(failed ? "color-error" : "text-muted"),
    fontSize: "0.875rem",
    overflowWrap: "anywhere",
  } as const;
  return (
    <div role={failed ? "alert" : undefined} style={style}>
      {children}
    </div>
  );
}

export interface Failure {
  blockId: string;
  blockType: string;
  reason: string;
}

export function FailureNotice({ blockId, blockType, reason }: Failure): ReactNode {
  return (
    <Notice failed>
      <strong>{`Render error in block ${blockId} (${blockType})`}</strong>
      <div dir="auto">{reason}</div>
    </Notice>
  );
}

export function failureDiagnostic({ blockId, blockType, reason }: Failure): Diagnostic {
  return {
    severity: "error",
    code: "RUNTIME_RENDER_ERROR",
    message: `Render error in block "${blockId}" (${blockType}): ${reason}`,
    source: "runtime",
    details: { blockId, blockType },
  };
}
