import type { CanaryState } from "@earthcloud/client";
import type { ReactElement, ReactNode } from "react";
import { Badge, Card, Empty, useFormats } from "../../kit/index.js";
import { useMessages } from "./messages.js";

type Traffic = CanaryState["metrics"]["oldVersion"];

const TONES = { observing: "info", complete: "success", rolled_back: "warning" } as const;

/** How runs are split, and both sides' figures. The children are its controls. */
export function CanaryCard({ canary, children }: { canary?: CanaryState; children?: ReactNode }): ReactElement {
  const [text, formats] = [useMessages(), useFormats()];
  if (!canary) {
    return (
      <Card title={text.canary}>
        <Empty title={text.noCanary} icon="shield">
          {text.noCanaryHint}
        </Empty>
      </Card>
    );
  }
  const { status, currentWeight, oldVersion, newVersion, metrics } = canary;
  const share = text.share(formats.percent(currentWeight), newVersion.version);
  const figures: [string, (side: Traffic) => string][] = [
    [text.runs, ({ requests }) => formats.number(requests)],
    [
      text.failures,
      ({ failures, requests }) => `${formats.number(failures)} (${formats.percent(failures / requests)})`,
    ],
    [text.mean, ({ avgLatencyMs }) => formats.duration(avgLatencyMs)],
    [text.p99, ({ p99LatencyMs }) => formats.duration(p99LatencyMs)],
  ];
  const badge = (
    <Badge tone={TONES[status]} role="status">
      {text.statuses[status]}
    </Badge>
  );
  return (
    <Card title={text.canary} actions={badge}>
      <div className="stack">
        {status === "observing" && (
          <div className="pipe-weight">
            <strong role="status">{share}</strong>
            <div aria-hidden="true">
              <div style={{ width: `${currentWeight * 100}%` }} />
            </div>
            <span className="muted">{text.step(canary.currentStep, formats.dateTime(canary.startedAt))}</span>
          </div>
        )}
        {canary.reason && <p lang="en">{canary.reason}</p>}
        <table className="pipe-figures">
          <thead>
            <tr>
              <th scope="col">{text.figure}</th>
              <th scope="col">{`${text.version(oldVersion.version)} (${text.old})`}</th>
              <th scope="col">{`${text.version(newVersion.version)} (${text.new})`}</th>
            </tr>
          </thead>
          <tbody>
            {figures.map(([label, of]) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{metrics.oldVersion.requests > 0 || label === text.runs ? of(metrics.oldVersion) : "–"}</td>
                <td>{metrics.newVersion.requests > 0 || label === text.runs ? of(metrics.newVersion) : "–"}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {status === "observing" && <p className="field-hint">{text.restart}</p>}
        {children}
      </div>
    </Card>
  );
}
