import type { AgentStats, TurnStats } from "@earthcloud/client";
import type { ReactElement } from "react";
import { useFormats } from "../kit/index.js";
import { stateOf, TONES } from "./health/state.js";
import { useMessages } from "./messages.js";
import { useLabels } from "./turns/labels.js";
import type { Range } from "./turns/load.js";
import { sum, unknownCounts } from "./turns/series.js";

function Figure({
  label,
  value = "–",
  note,
  tone,
}: {
  label: string;
  value?: string;
  note?: string;
  tone?: string;
}): ReactElement {
  return (
    <div className="card overview-figure" data-tone={tone}>
      <dt>{label}</dt>
      <dd className="overview-value">{value}</dd>
      {note && <dd>{note}</dd>}
    </div>
  );
}

function Health({ parts }: { parts?: AgentStats }): ReactElement {
  const text = useMessages();
  if (!parts) return <Figure label={text.health} />;
  const tones = [...parts.agents, ...parts.providers].map((part) => TONES[stateOf(part)]);
  const count = (tone: string): number => tones.filter((each) => each === tone).length;
  const [failing, working, untried] = [count("danger"), text.working(count("success")), count("neutral")];
  if (failing > 0) return <Figure label={text.health} value={text.failing(failing)} note={working} tone="danger" />;
  return <Figure label={text.health} value={working} note={untried > 0 ? text.notTried(untried) : text.noneFailing} />;
}

export function Figures({
  range,
  shown,
  host,
  parts,
}: {
  range: Range;
  shown: TurnStats;
  host: TurnStats;
  parts?: AgentStats;
}): ReactElement {
  const [text, formats, labels] = [useMessages(), useFormats(), useLabels()];
  const [turns, unknown, latency] = [sum(shown.turns), sum(unknownCounts(shown)), host.latency_ms];
  const languages = shown.languages.filter(({ name }) => name !== "und");
  return (
    <dl className="overview-figures">
      <Figure label={text.turns} value={formats.number(turns)} note={text.last[range]} />
      <Figure
        label={text.languages}
        value={formats.number(languages.length)}
        note={languages[0] && text.mostly(labels.language(languages[0].name))}
      />
      <Figure
        label={text.unknownShare}
        value={formats.percent(unknown / turns)}
        note={turns > 0 ? text.unknownOf(formats.number(unknown), formats.number(turns)) : undefined}
      />
      <Figure
        label={text.medianLatency}
        value={latency ? formats.duration(latency.p50) : undefined}
        note={latency ? text.tail(formats.duration(latency.p95)) : text.noLatency}
      />
      <Health parts={parts} />
    </dl>
  );
}
