import type { ReactElement } from "react";
import { Badge, Card, useFormats } from "../../kit/index.js";
import { useMessages } from "../messages.js";
import "./parts.css";
import { type Part, stateOf, TONES } from "./state.js";

const FIGURES = ["calls", "errors", "p50", "p95", "last"] as const;

function Row({ part }: { part: Part }): ReactElement {
  const [text, formats] = [useMessages(), useFormats()];
  const { name, kind, place, connected, calls, errors, latency_ms, last } = part;
  const state = stateOf(part);
  const time = (ms: number): string =>
    calls === 0 ? "–" : ms < 0.1 ? `< ${formats.duration(0.1)}` : formats.duration(ms);
  const figures = {
    calls: formats.number(calls),
    errors: formats.number(errors),
    p50: time(latency_ms.p50),
    p95: time(latency_ms.p95),
    // The server's clock may be ahead of the reader's.
    last: last ? formats.ago(Math.min(Date.parse(last.at), Date.now())) : "–",
  };
  const about = [kind === "target" && text.target, place && (text.places[place] ?? place), connected && text.connected];
  return (
    <tr data-state={state}>
      <th scope="row">
        <bdi className="mono">{name}</bdi>
        {place && <small>{about.filter(Boolean).join(" · ")}</small>}
      </th>
      <td>
        <Badge tone={TONES[state]}>{text.states[state]}</Badge>
      </td>
      {FIGURES.map((figure) => (
        <td key={figure} data-label={text.columns[figure]}>
          {figures[figure]}
        </td>
      ))}
    </tr>
  );
}

export function Parts({ title, parts }: { title: string; parts: Part[] }): ReactElement {
  const text = useMessages();
  return (
    <Card flush title={title} className="overview-parts" actions={<span className="muted">{text.sinceStart}</span>}>
      {parts.length === 0 ? (
        <p className="muted">{text.noProviders}</p>
      ) : (
        <table aria-label={title}>
          <thead>
            <tr>
              {(["name", "state", ...FIGURES] as const).map((column) => (
                <th key={column} scope="col">
                  {text.columns[column]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {parts.map((part) => (
              <Row key={part.name} part={part} />
            ))}
          </tbody>
        </table>
      )}
    </Card>
  );
}
