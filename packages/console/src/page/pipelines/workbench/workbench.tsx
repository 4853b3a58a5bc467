import type { Client } from "@earthcloud/client";
import { type ReactElement, type ReactNode, useRef } from "react";
import { Button, Card } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import type { Draft } from "../editor/drafts.js";
import { SourceCard } from "../editor/source-card.js";
import type { Check } from "../editor/use-check.js";
import { GraphCard } from "../graph/graph-card.js";
import { inputsOf, isOptional } from "../run/fields.js";
import { InputForm } from "../run/form.js";
import { useMessages } from "../run/messages.js";
import { ResultCard } from "../run/result-card.js";
import { useRun } from "../run/use-run.js";

export type Stored = Awaited<ReturnType<Client["pipelines"]["pipeline"]>>;

interface WorkbenchProps {
  draft: Draft;
  check: Check & { retry(): void };
  /** Stands in until the source has been checked, and for a key that may not check. */
  stored?: Stored;
  name?: string;
  sourceActions?: ReactNode;
}

/** The graph, the editor, the inputs and the result. */
export function Workbench({ draft, check, stored, name, sourceActions }: WorkbenchProps): ReactElement {
  const text = useMessages();
  const { pipelines } = useConsole().client;
  const run = useRun();
  const form = useRef<HTMLFormElement>(null);
  const { source } = draft;
  const shape = check.good ?? stored;
  const inputs = check.good?.inputs ?? inputsOf(stored?.inputSchema ?? {});
  const isBroken = check.latest?.success === false;

  function start(values: Record<string, unknown>, action?: string): void {
    const missing = inputs.filter((input) => !isOptional(input) && !Object.hasOwn(values, input.name));
    const about = { missing: missing.map((input) => input.name) };
    // Under a canary there is no telling which version answers, so a call by name does not light the graph.
    if (name !== undefined && action === "by-name")
      run.start(about, (executionId, options) =>
        pipelines.execute({ ref: name, inputs: values, executionId }, options),
      );
    else
      run.start(
        { ...about, hash: check.latest?.source === source ? check.latest.structuralHash : undefined },
        (executionId, options) => pipelines.run({ source, inputs: values, executionId }, options),
      );
  }

  return (
    <div className="stack">
      <GraphCard
        graph={shape?.dag}
        progress={run.hash === shape?.structuralHash ? run.progress : undefined}
        stale={isBroken}
      />
      <div className="pipe-columns">
        <SourceCard draft={draft} check={check} actions={sourceActions} onRun={() => form.current?.requestSubmit()} />
        <div className="stack">
          <Card title={text.inputs}>
            <InputForm ref={form} label={text.inputs} inputs={inputs} onSubmit={start}>
              <div className="row">
                <Button
                  type="submit"
                  kind="primary"
                  icon="play"
                  busy={run.busy}
                  disabled={isBroken || !shape || check.forbidden}
                >
                  {text.run}
                </Button>
                {name !== undefined && (
                  <Button type="submit" value="by-name" title={text.byNameHint} disabled={check.forbidden}>
                    {text.byName}
                  </Button>
                )}
              </div>
              <p className="field-hint">
                {isBroken ? text.fixFirst : shape && (inputs.length > 0 ? text.blank : text.noInputs)}
              </p>
            </InputForm>
          </Card>
          {(run.progress || run.error !== undefined) && <ResultCard run={run} known={inputs} />}
        </div>
      </div>
    </div>
  );
}
