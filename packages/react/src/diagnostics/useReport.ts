import { useEffect, useRef } from "react";
import type { Diagnostic } from "../document/ir.js";

/**
 * Reports a diagnostic once for as long as it lasts, in StrictMode too. Reporting at every render
 * would loop in an application that keeps diagnostics in state.
 */
export function useReport(diagnostic: Diagnostic | undefined, report: (diagnostic: Diagnostic) => void): void {
  const reported = useRef<string>(undefined);
  const flush = (): void => {
    if (diagnostic && diagnostic.message !== reported.current) report(diagnostic);
    reported.current = diagnostic?.message;
  };
  // A server runs no effects.
  if (typeof document === "undefined") flush();
  useEffect(flush);
}
