import type { ReactElement } from "react";
import { useConsole } from "../../shell/context.js";
import { sum } from "../turns/series.js";
import { type Series, type Time, timeTicks, valueTicks } from "./scales.js";

export const FRAME = { height: 200, top: 10, bottom: 176, left: 52 };

export interface PlotProps {
  time: Time;
  series: Series[];
  /** Bars on top of each other, and not lines. */
  stacked?: boolean;
  /** The smallest distance between two values of the axis. */
  leastStep: number;
  tick(value: number): string;
}

interface Scale {
  /** The middle of a step. */
  x(step: number): number;
  y(value: number): number;
  band: number;
}

const heightAt = (series: Series[], step: number): number => sum(series.map(({ values }) => values[step] ?? 0));

function barsOf({ values }: Series, beneath: Series[], { x, y, band }: Scale): string {
  const width = band * 0.76;
  const bars = values.map((value, step) => {
    const base = heightAt(beneath, step);
    return value ? `M${x(step) - width / 2} ${y(base)}V${y(base + value)}h${width}V${y(base)}z` : "";
  });
  return bars.join("");
}

/** The line breaks where nothing was measured. Every value gets a dot, so that a lone one shows. */
function Line({ values, colour, scale: { x, y } }: Series & { scale: Scale }): ReactElement {
  const points = values.map((value, step) => (value === null ? "" : `${x(step)} ${y(value)}`));
  const line = points.map((point, step) => point && `${points[step - 1] ? "L" : "M"}${point}`);
  return (
    <g fill="none" stroke={colour} strokeLinecap="round" strokeLinejoin="round">
      <path d={line.join("")} strokeWidth={1.5} />
      <path
        d={points.map((point) => point && `M${point}h0`).join("")}
        strokeWidth={points.filter(Boolean).length < 10 ? 7 : 4}
      />
    </g>
  );
}

export function Plot({
  time,
  series,
  stacked,
  leastStep,
  tick,
  width,
  active,
}: PlotProps & { width: number; active?: number }): ReactElement {
  const { locale } = useConsole();
  const { height, top, bottom, left } = FRAME;
  const heights = stacked
    ? Array.from({ length: time.steps }, (_, step) => heightAt(series, step))
    : series.flatMap(({ values }) => values);
  const ticks = valueTicks(Math.max(0, ...heights.map(Number)), leastStep);
  const band = (width - left) / time.steps;
  const scale: Scale = {
    band,
    x: (step) => left + (step + 0.5) * band,
    y: (value) => bottom - (value / (ticks.at(-1) ?? 1)) * (bottom - top),
  };
  return (
    <svg width={width} height={height} aria-hidden="true">
      {active !== undefined && (
        <rect className="overview-cursor" x={left + active * band} y={top} width={band} height={bottom - top} />
      )}
      {ticks.map((value) => (
        <g key={value} transform={`translate(0 ${Math.round(scale.y(value)) + 0.5})`}>
          <line x1={left} x2={width} />
          <text x={left - 8} dy="0.32em" textAnchor="end">
            {value === 0 ? 0 : tick(value)}
          </text>
        </g>
      ))}
      {timeTicks(time, (width - left) / 60).map(({ moment, place, isDay }) => (
        <g key={moment} transform={`translate(${Math.round(left + place * (width - left)) + 0.5} ${bottom})`}>
          <line y2={5} />
          <text y={19} textAnchor="middle">
            {new Date(moment).toLocaleString(
              locale,
              isDay ? { month: "short", day: "numeric" } : { timeStyle: "short", hourCycle: "h23" },
            )}
          </text>
        </g>
      ))}
      {series.map((one, n) =>
        stacked ? (
          <path key={one.id} d={barsOf(one, series.slice(0, n), scale)} fill={one.colour} />
        ) : (
          <Line key={one.id} {...one} scale={scale} />
        ),
      )}
    </svg>
  );
}
