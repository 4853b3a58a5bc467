import type { ReactElement } from "react";
import { useMessages } from "../messages.js";
import type { Series } from "./scales.js";

/** What a chart shows for one step of time, in words. */
export interface Reading {
  step: number;
  when: string;
  values: { series: Series; value: string }[];
  total?: string;
}

export function Key({ series }: { series: Series }): ReactElement {
  return (
    <span className="overview-key">
      <i style={{ background: series.colour }} />
      <bdi>{series.label}</bdi>
    </span>
  );
}

/** Screen readers get the same from the chart's own value, so it is hidden from them. */
export function Tooltip({ reading, left }: { reading: Reading; left: number }): ReactElement {
  const text = useMessages();
  return (
    <div className="overview-tooltip" style={{ left }} aria-hidden="true">
      <strong>{reading.when}</strong>
      {reading.values.length === 0 && <p className="muted">{text.nothing}</p>}
      {reading.values.toReversed().map(({ series, value }) => (
        <p key={series.id}>
          <Key series={series} /> {value}
        </p>
      ))}
      {reading.total && (
        <p className="overview-total">
          <span>{text.total}</span> {reading.total}
        </p>
      )}
    </div>
  );
}

/** The chart for screen readers, without its empty steps. */
export function ReadingTable({
  title,
  series,
  readings,
}: {
  title: string;
  series: Series[];
  readings: Reading[];
}): ReactElement {
  const text = useMessages();
  return (
    <div className="visually-hidden">
      <table>
        <caption>{title}</caption>
        <thead>
          <tr>
            <th scope="col">{text.time}</th>
            {series.map(({ id, label }) => (
              <th key={id} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {readings.map(({ step, when, values }) => (
            <tr key={step}>
              <th scope="row">{when}</th>
              {series.map((one) => (
                <td key={one.id}>{values.find((each) => each.series === one)?.value ?? 0}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
