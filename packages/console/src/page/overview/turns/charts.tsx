import type { TurnStats } from "@earthcloud/client";
import type { ReactElement } from "react";
import { useFormats } from "../../kit/index.js";
import { Chart } from "../chart/chart.js";
import { useMessages } from "../messages.js";
import { useLabels } from "./labels.js";
import { Ranking } from "./ranking.js";
import { layersOf, unknownShares } from "./series.js";

/** `shown` is the chosen source. Latency is always the host's, since the trail keeps none. */
export function Charts({ shown, host }: { shown: TurnStats; host: TurnStats }): ReactElement {
  const [text, formats, labels] = [useMessages(), useFormats(), useLabels()];
  const counts = { time: shown, stacked: true, format: formats.number, tick: formats.compact, leastStep: 1 };
  const unknown = {
    id: "unknown",
    label: text.unknownShare,
    colour: "var(--series-unknown)",
    values: unknownShares(shown),
  };
  const latencies = (["p50", "p95"] as const).map((id, n) => ({
    id,
    label: id === "p50" ? text.median : text.p95,
    colour: `var(--series-${n + 1})`,
    values: host.step_latency_ms?.map((latency) => latency?.[id] ?? null) ?? [],
  }));
  return (
    <div className="overview-grid">
      <Chart title={text.byLanguage} series={layersOf(shown.languages, labels.language)} {...counts} />
      <Chart title={text.byIntent} series={layersOf(shown.intents, labels.intent)} {...counts} />
      <Ranking title={text.topLanguages} counted={shown.languages} labelOf={labels.language} />
      <Ranking title={text.topIntents} counted={shown.intents} labelOf={labels.intent} />
      <Chart title={text.unknownChart} time={shown} series={[unknown]} format={formats.percent} leastStep={0.01} />
      <Chart
        title={text.latencyChart}
        time={host}
        series={latencies}
        format={formats.duration}
        leastStep={0.1}
        blank={text.noLatency}
      />
    </div>
  );
}
