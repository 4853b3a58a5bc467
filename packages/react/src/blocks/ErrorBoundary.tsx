import { Component, type ReactNode } from "react";
import type { Diagnostic } from "../document/ir.js";
import { isObject, textOf } from "../document/loose.js";
import { FailureNotice, failureDiagnostic } from "./Notice.js";

export interface ErrorBoundaryProps {
  blockId: string;
  blockType: string;
  onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** After a failure, the children are tried again when one of these changes. */
  resetKeys?: unknown[];
  children?: ReactNode;
}

interface State {
  reason?: string;
  keys: unknown[];
}

function reasonOf(error: unknown): string {
  return (isObject(error) ? textOf(error.message) : String(error)) || "Unknown error";
}

/**
 * Shows an error box in place of a block that throws, and reports `RUNTIME_RENDER_ERROR`.
 *
 * @example
 * <ErrorBoundary blockId={block.id} blockType={block.type} onDiagnostic={console.error}>
 *   <Chart data={block.data} />
 * </ErrorBoundary>
 */
export class ErrorBoundary extends Component<ErrorBoundaryProps, State> {
  override state: State = { keys: [] };
  /** A retry that fails in the same way is not reported again. */
  private reported: string | undefined;

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { reason: reasonOf(error) };
  }

  static getDerivedStateFromProps(
    { blockId, blockType, resetKeys = [] }: ErrorBoundaryProps,
    state: State,
  ): State | null {
    const keys = [blockId, blockType, ...resetKeys];
    const same = keys.length === state.keys.length && keys.every((key, index) => Object.is(key, state.keys[index]));
    return same ? null : { keys, reason: undefined };
  }

  override componentDidCatch(error: unknown): void {
    const diagnostic = failureDiagnostic({ ...this.props, reason: reasonOf(error) });
    if (diagnostic.message === this.reported) return;
    this.reported = diagnostic.message;
    this.props.onDiagnostic?.(diagnostic);
  }

  override componentDidUpdate(): void {
    if (this.state.reason === undefined) this.reported = undefined;
  }

  override render(): ReactNode {
    const { blockId, blockType, children } = this.props;
    const { reason } = this.state;
    return reason === undefined ? children : <FailureNotice blockId={blockId} blockType={blockType} reason={reason} />;
  }
}
