import type { RunResult } from "@earthcloud/client";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { Badge, Button, Card, Code, Failure, Notice, useFormats } from "../../kit/index.js";
import { usePaged } from "../paged.js";
import { type Input, inputsOf } from "./fields.js";
import { InputForm } from "./form.js";
import { useMessages } from "./messages.js";
import type { Run } from "./use-run.js";
import { Entries } from "./value.js";
import "./run.css";

const TONES = { completed: "success", suspended: "warning", failed: "danger", running: "info" } as const;

/** How a run stands: its error, the inputs that it waits for, and its outputs. `known` supplies examples. */
export function ResultCard({ run, known }: { run: Run; known?: Input[] }): ReactElement {
  const text = useMessages();
  const [blank, setBlank] = useState(false);
  const [json, setJson] = useState(false);
  const card = useRef<HTMLElement>(null);
  const result = run.progress?.result;
  const status = run.busy ? "running" : result?.status;

  // The button that resumed a run goes with its form, and would take the focus with it.
  useEffect(() => {
    if (status === "completed" && document.activeElement === document.body) card.current?.focus();
  }, [status]);

  function resume(values: Record<string, unknown>): void {
    const isBlank = Object.keys(values).length === 0;
    setBlank(isBlank);
    if (!isBlank) run.resume(values);
  }

  const actions = (
    <>
      {run.busy && (
        <Button kind="quiet" small onClick={run.stop}>
          {text.stop}
        </Button>
      )}
      <span role="status">{status && <Badge tone={TONES[status]}>{text.statuses[status]}</Badge>}</span>
    </>
  );
  return (
    <Card className="pipe-result" title={text.result} actions={actions} ref={card} tabIndex={-1}>
      <div className="stack">
        {run.error !== undefined && <Failure error={run.error} />}
        {result?.error && (
          <Notice tone="danger">
            <p lang="en">{result.error}</p>
          </Notice>
        )}
        {run.suspended && (
          <div className="pipe-waiting">
            <h3>{text.waiting}</h3>
            {Boolean(result?.pendingOutputs?.length) && (
              <p className="muted">{text.pending(result?.pendingOutputs?.join(", ") ?? "")}</p>
            )}
            <InputForm label={text.waiting} inputs={inputsOf(run.suspended.missing, known)} onSubmit={resume}>
              <div className="row">
                <Button type="submit" kind="primary" icon="play" busy={run.busy}>
                  {text.resume}
                </Button>
                {blank && <span role="alert">{text.fillOne}</span>}
              </div>
            </InputForm>
          </div>
        )}
        {result && Object.keys(result.outputs).length > 0 && (
          <section aria-label={text.outputs}>
            <Entries of={result.outputs} />
            <details className="pipe-json" open={json} onToggle={(event) => setJson(event.currentTarget.open)}>
              <summary className="muted">{text.json}</summary>
              {json && <Code text={JSON.stringify(result.outputs, null, 2)} />}
            </details>
          </section>
        )}
        {result?.stages?.length ? <Stages stages={result.stages} /> : null}
        {run.hash && run.progress?.lossy && <p className="muted">{text.lossy}</p>}
      </div>
    </Card>
  );
}

/** A JSON pipeline's report, which also has the stages inside a trycatch. The graph shows those as one. */
function Stages({ stages }: { stages: NonNullable<RunResult["stages"]> }): ReactElement {
  const [text, formats] = [useMessages(), useFormats()];
  const { shown, more } = usePaged(stages, 20);
  return (
    <details>
      <summary className="muted">{text.stages}</summary>
      <dl className="pipe-entries">
        {shown.map(({ id, status, durationMs, error }) => (
          <div key={id}>
            <dt dir="auto">{id}</dt>
            <dd>
              <code>{status}</code> · {formats.duration(durationMs)}
              {error && <p lang="en">{error.message}</p>}
            </dd>
          </div>
        ))}
      </dl>
      {more}
    </details>
  );
}
