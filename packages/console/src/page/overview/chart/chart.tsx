import { type KeyboardEvent, type PointerEvent, type ReactElement, useMemo, useState } from "react";
import { Card, useFormats } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";
import { sum } from "../turns/series.js";
import "./chart.css";
import { FRAME, Plot, type PlotProps } from "./plot.js";
import { Key, type Reading, ReadingTable, Tooltip } from "./readings.js";
import { startOf } from "./scales.js";
import { useWidth } from "./use-width.js";

/** With its gap from the cursor. */
const TOOLTIP_WIDTH = 220;

interface ChartProps extends Omit<PlotProps, "tick"> {
  title: string;
  format(value: number): string;
  /** For the axis, if that needs a shorter form. */
  tick?(value: number): string;
  /** What to say if there are no values. */
  blank?: string;
}

function useReadings({ time, series, stacked, format }: ChartProps): Reading[] {
  const { locale } = useConsole();
  const clock = useMemo(
    () => new Intl.DateTimeFormat(locale, { weekday: "short", hour: "2-digit", minute: "2-digit", hourCycle: "h23" }),
    [locale],
  );
  return useMemo(
    () =>
      Array.from({ length: time.steps }, (_, step) => {
        const present = series.filter(({ values }) => (stacked ? values[step] : values[step] != null));
        const numbers = present.map(({ values }) => values[step] ?? 0);
        return {
          step,
          when: clock.formatRange(startOf(time, step), startOf(time, step + 1)),
          values: present.map((one, n) => ({ series: one, value: format(numbers[n] ?? 0) })),
          total: stacked && present.length > 1 ? format(sum(numbers)) : undefined,
        };
      }),
    [time, series, stacked, format, clock],
  );
}

/** Values over time. It is a slider along the time axis, so the keyboard reaches whatever the pointer does. */
export function Chart(props: ChartProps): ReactElement {
  const { title, time, series, format, tick = format, blank } = props;
  const [text, formats, readings] = [useMessages(), useFormats(), useReadings(props)];
  const [measure, width] = useWidth();
  const [active, setActive] = useState<number>();
  const filled = readings.filter(({ values }) => values.length > 0);
  const last = time.steps - 1;
  const at = active ?? filled.at(-1)?.step ?? last;
  const reading = readings[at] as Reading;
  const band = (width - FRAME.left) / time.steps;
  const moveTo = (step: number): void => setActive(Math.max(0, Math.min(last, step)));

  function press(event: KeyboardEvent): void {
    const steps: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowDown: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at + 1,
      PageDown: at - 10,
      PageUp: at + 10,
      Home: 0,
      End: last,
    };
    const step = steps[event.key];
    if (event.key === "Escape") setActive(undefined);
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    moveTo(step);
  }

  function point({ clientX, currentTarget }: PointerEvent): void {
    moveTo(Math.floor((clientX - currentTarget.getBoundingClientRect().left - FRAME.left) / band));
  }

  const x = FRAME.left + (at + 0.5) * band;
  const spoken = reading.values.map(({ series, value }) => `${series.label} ${value}`).join(", ") || text.nothing;
  return (
    <Card
      title={title}
      className="overview-chart"
      actions={<span className="muted">{text.per(formats.duration(time.step_seconds * 1000))}</span>}
    >
      <div
        ref={measure}
        className="overview-plot"
        role="slider"
        tabIndex={0}
        aria-label={`${title}. ${text.keys}`}
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={at}
        aria-valuetext={`${reading.when}: ${spoken}`}
        onKeyDown={press}
        onFocus={() => setActive(at)}
        onBlur={() => setActive(undefined)}
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && setActive(undefined)}
      >
        {width > 0 && <Plot {...props} tick={filled.length > 0 ? tick : () => ""} width={width} active={active} />}
        {filled.length === 0 && <p className="overview-blank">{blank ?? text.nothing}</p>}
        {active !== undefined && (
          <Tooltip reading={reading} left={x + TOOLTIP_WIDTH > width ? Math.max(0, x - TOOLTIP_WIDTH) : x + 12} />
        )}
      </div>
      <ul className="overview-legend">
        {series.map((one) => (
          <li key={one.id}>
            <Key series={one} />
          </li>
        ))}
      </ul>
      {filled.length > 0 && <ReadingTable title={title} series={series} readings={filled} />}
    </Card>
  );
}
