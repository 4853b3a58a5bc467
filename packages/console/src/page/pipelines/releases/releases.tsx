import { type ReactElement, useEffect, useState } from "react";
import { Badge, Button, Card, Failure, Spinner, useFormats, useLoad } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { Confirm, type Question, useAction } from "../confirm.js";
import { short, storedHref } from "../frame.js";
import { unlessMissing } from "../missing.js";
import { usePaged } from "../paged.js";
import { CanaryCard } from "./canary-card.js";
import { useMessages } from "./messages.js";
import "./releases.css";

interface ReleasesProps {
  name: string;
  /** The hash that the page takes to be active. `onMoved` is called if another one is. */
  active?: string;
  onMoved?(): void;
  readOnly?: boolean;
}

const POLL_MS = 2000;

/** A name's versions and its canary, read again every few seconds while the canary runs. */
export function Releases({ name, active, onMoved, readOnly }: ReleasesProps): ReactElement {
  const [text, formats] = [useMessages(), useFormats()];
  const { pipelines } = useConsole().client;
  const [question, setQuestion] = useState<Question>();
  const promotion = useAction();
  const { data, error, loading, reload } = useLoad(
    async (signal) => {
      const { versions, activeVersion } = await pipelines.versions({ name }, { signal });
      const canary =
        versions.length > 1 ? await pipelines.canary({ name }, { signal }).catch(unlessMissing) : undefined;
      return { versions: versions.toSorted((a, b) => b.version - a.version), activeVersion, canary };
    },
    [pipelines, name],
  );
  const { shown, more } = usePaged(data?.versions ?? [], 20);
  const running = data?.canary?.status === "observing" ? data.canary : undefined;
  const isRunning = Boolean(running);
  const activeHash = data?.versions.find((each) => each.active)?.structuralHash;

  useEffect(() => {
    if (!isRunning || loading) return;
    const timer = setInterval(() => document.hidden || reload(), POLL_MS);
    return () => clearInterval(timer);
  }, [isRunning, loading, reload]);

  useEffect(() => {
    if (activeHash && activeHash !== active) onMoved?.();
  }, [activeHash, active, onMoved]);

  const failure = error !== undefined && <Failure error={error} retry={reload} />;
  if (!data) return failure || <Spinner />;

  function switchTo(version: number, verb: string): void {
    const change = (): Promise<unknown> => pipelines.rollback({ name, version }).finally(reload);
    setQuestion({ title: text.switchTo(version), body: text.switchBody, verb, change });
  }

  function abort(): void {
    const change = (): Promise<unknown> => pipelines.rollbackCanary({ name }).finally(reload);
    setQuestion({ title: text.abortTitle, body: text.abortBody, verb: text.abort, danger: true, change });
  }

  return (
    <div className="stack">
      {failure}
      <div className="pipe-columns">
        <CanaryCard canary={data.canary}>
          {promotion.error !== undefined && <Failure error={promotion.error} />}
          {running && !readOnly && (
            <div className="row">
              <Button
                kind="primary"
                busy={promotion.busy}
                onClick={() => promotion.act(() => pipelines.promoteCanary({ name }).finally(reload))}
              >
                {text.promote}
              </Button>
              <Button kind="danger" onClick={abort}>
                {text.abort}
              </Button>
            </div>
          )}
        </CanaryCard>
        <Card title={text.versions} flush>
          <ul className="pipe-rows">
            {shown.map(({ version, structuralHash, createdAt, active }) => {
              const verb = version < data.activeVersion ? text.rollBack : text.activate;
              return (
                <li key={version} className="pipe-version">
                  <span className="pipe-row-text">
                    <strong>
                      {text.version(version)} {active && <Badge tone="success">{text.active}</Badge>}
                      {version === running?.newVersion.version && <Badge tone="info">{text.inCanary}</Badge>}
                    </strong>
                    <span className="muted">
                      <a className="mono" href={storedHref(structuralHash)}>
                        {short(structuralHash)}
                      </a>{" "}
                      · {formats.dateTime(createdAt)}
                    </span>
                  </span>
                  {!active && !readOnly && (
                    <Button
                      small
                      aria-label={`${verb}: ${text.version(version)}`}
                      onClick={() => switchTo(version, verb)}
                    >
                      {verb}
                    </Button>
                  )}
                </li>
              );
            })}
          </ul>
          {more}
        </Card>
      </div>
      {question && <Confirm question={question} onClose={() => setQuestion(undefined)} />}
    </div>
  );
}
