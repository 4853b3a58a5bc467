import { type ReactNode, useMemo } from "react";
import { useReport } from "../diagnostics/useReport.js";
import type { BlockInteraction } from "../document/interaction.js";
import type { Block, Diagnostic } from "../document/ir.js";
import { isObject, textOf } from "../document/loose.js";
import { useNavigation } from "../references/useNavigation.js";
import { otherEnd, useReferences } from "../references/useReferences.js";
import type { GlyphComponentDefinition, GlyphComponentProps } from "../registry/definition.js";
import { useRuntime } from "../runtime/context.js";
import { ErrorBoundary } from "./ErrorBoundary.js";

type Props = Pick<GlyphComponentProps, "block" | "layout" | "container" | "renderBlock"> & {
  definition: GlyphComponentDefinition;
};

/** What a schema found wrong: zod's issues with their paths, or another library's message. */
function explain(error: unknown): string {
  if (!isObject(error)) return textOf(error);
  if (!Array.isArray(error.issues)) return textOf(error.message);
  return error.issues
    .slice(0, 5)
    .map(({ path, message }) => `${["data", ...(path ?? [])].map(String).join(".")}: ${message}`)
    .join("; ");
}

function schemaDiagnostic(block: Block, error: unknown): Diagnostic {
  return {
    severity: "warning",
    code: "SCHEMA_VALIDATION_FAILED",
    message: `Block "${block.id}" does not fit the schema of ${block.type}. ${explain(error)}`.trim(),
    source: "schema",
    position: block.position,
    details: { blockId: block.id, blockType: block.type },
  };
}

/** Parses a block's data. If the schema refuses it, reports that and gives the data as it is. */
function useBlockData(block: Block, definition: GlyphComponentDefinition): unknown {
  const { onDiagnostic } = useRuntime();
  const parsed = useMemo(() => definition.schema.safeParse(block.data), [definition, block.data]);
  useReport(parsed.success ? undefined : schemaDiagnostic(block, parsed.error), (diagnostic) => {
    console.warn(diagnostic.message);
    onDiagnostic(diagnostic);
  });
  return parsed.success && "data" in parsed ? parsed.data : block.data;
}

/** Renders a block with its registered component. */
export function ComponentBlock({ definition, ...props }: Props): ReactNode {
  const { block } = props;
  const { theme, documentId, onDiagnostic, onInteraction } = useRuntime();
  const { navigateTo } = useNavigation();
  const references = useReferences(block.id);
  const data = useBlockData(block, definition);
  const interactive = block.metadata?.interactive === true;
  const handlers = useMemo<Pick<GlyphComponentProps, "onNavigate" | "onInteraction">>(
    () => ({
      onNavigate: (ref) => navigateTo(otherEnd(ref, block.id), ref),
      ...(interactive &&
        onInteraction && { onInteraction: (event: BlockInteraction) => onInteraction({ ...event, documentId }) }),
    }),
    [navigateTo, block.id, interactive, onInteraction, documentId],
  );
  // A boundary of its own, so that a refusal by the schema is reported even if the component then throws.
  return (
    <ErrorBoundary
      blockId={block.id}
      blockType={block.type}
      onDiagnostic={onDiagnostic}
      resetKeys={[block, definition]}
    >
      <definition.render {...props} {...references} {...handlers} data={data} theme={theme} />
    </ErrorBoundary>
  );
}
