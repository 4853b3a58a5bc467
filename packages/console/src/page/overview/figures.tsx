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
  const all = [...parts.agents, ...parts.providers];
  const named = (tone: string): string[] => all.filter((part) => TONES[stateOf(part)] === tone).map(({ name }) => name);
  const [failing, untried] = [named("danger"), named("neutral").length];
  if (failing.length > 0) {
    const note = failing.slice(0, 3).join(", ") + (failing.length > 3 ? "…" : "");
    return <Figure label={text.health} value={text.failing(failing.length)} note={note} tone="danger" />;
  }
  const note = untried > 0 ? text.notTried(untried) : text.noneFailing;
  return <Figure label={text.health} value={text.working(named("success").length)} note={note} />;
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
  const [first, second] = languages;
  const leader = first && sum(first.counts) > sum(second?.counts ?? []) ? first.name : undefined;
  return (
    <dl className="overview-figures">
      <Figure label={text.turns} value={formats.number(turns)} note={text.last[range]} />
      <Figure
        label={text.languages}
        value={formats.number(languages.length)}
        note={leader && text.mostly(labels.language(leader))}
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
