import type { TurnStats } from "@earthcloud/client";
import type { ReactElement } from "react";
import { Card, useFormats } from "../../kit/index.js";
import { colourOf, sum } from "./series.js";

const SHOWN = 8;

interface RankingProps {
  title: string;
  counted: TurnStats["intents"];
  labelOf(name: string): string;
}

export function Ranking({ title, counted, labelOf }: RankingProps): ReactElement {
  const formats = useFormats();
  const rows = counted.map(({ name, counts }) => ({ name, turns: sum(counts) }));
  const [total, most] = [sum(rows.map(({ turns }) => turns)), rows[0]?.turns ?? 1];
  return (
    <Card title={title}>
      <ol className="overview-ranking" aria-label={title}>
        {rows.slice(0, SHOWN).map(({ name, turns }) => (
          <li key={name}>
            <bdi title={labelOf(name)}>{labelOf(name)}</bdi>
            <span className="overview-track">
              <span style={{ width: `${(100 * turns) / most}%`, background: colourOf(counted, name) }} />
            </span>
            <span>{formats.number(turns)}</span>
            <span className="muted">{formats.percent(turns / total)}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
