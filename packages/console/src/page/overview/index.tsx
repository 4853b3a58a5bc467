import { type ReactElement, useMemo } from "react";
import { Button, Card, Empty, Failure, Page, Spinner, useFormats } from "../kit/index.js";
import { hrefOf, useConsole, useRoute } from "../shell/context.js";
import { Choice } from "./choice.js";
import { Figures } from "./figures.js";
import { Parts } from "./health/parts.js";
import { useMessages } from "./messages.js";
import "./overview.css";
import { Charts } from "./turns/charts.js";
import { RANGES, type Range, SOURCES, type Source, type Turns, turnLoader } from "./turns/load.js";
import { sum } from "./turns/series.js";
import { usePolled } from "./use-polled.js";

function NoTurns({ turns, source, show }: { turns: Turns; source: Source; show(source: Source): void }): ReactElement {
  const text = useMessages();
  const other = source === "trail" ? "host" : "trail";
  return (
    <Card>
      <Empty title={text.empty(text.last[turns.range])} icon="overview">
        <p>{text.emptyHint}</p>
        <div className="row overview-ways">
          <a className="button button-primary" href={hrefOf("playground")}>
            {text.toPlayground}
          </a>
          {sum(turns[other]?.turns ?? []) > 0 && <Button onClick={() => show(other)}>{text.elsewhere[other]}</Button>}
        </div>
      </Empty>
    </Card>
  );
}

/** The range and the source are kept in the route, once the reader has chosen them. */
export default function Overview(): ReactElement {
  const [{ client }, { query, go }, text, formats] = [useConsole(), useRoute(), useMessages(), useFormats()];
  const chosen = {
    range: RANGES.find((range) => range === query.get("range")),
    source: SOURCES.find((source) => source === query.get("source")),
  };
  const load = useMemo(() => turnLoader(client, chosen.range), [client, chosen.range]);
  const turns = usePolled(load, [load]);
  const parts = usePolled((signal) => client.stats.agents({ signal }), [client]);
  const choose = (change: { range?: Range; source?: Source }): void =>
    go("overview", { ...chosen, ...change }, { replace: true });

  const { data } = turns;
  const source = chosen.source ?? data?.source;
  const shown = source && data?.[source];
  const error = turns.error ?? parts.error ?? data?.trailError;

  function retry(): void {
    turns.reload();
    parts.reload();
  }

  const controls = (
    <>
      <Choice label={text.source} options={text.sources} value={source} onChange={(source) => choose({ source })} />
      <Choice
        label={text.range}
        options={text.ranges}
        value={chosen.range ?? data?.range}
        onChange={(range) => choose({ range })}
      />
    </>
  );
  return (
    <Page title={text.title} description={text.description} actions={controls} className="overview">
      {error !== undefined && <Failure error={error} retry={retry} />}
      {!data && !error && <Spinner />}
      {data && shown && (
        <div className="stack">
          <p className="overview-source">
            {source === "trail" ? text.ofTrail : text.ofHost(formats.dateTime(data.host.started_at ?? ""))}{" "}
            {turns.error !== undefined && <strong>{text.stale}</strong>}
          </p>
          <Figures range={data.range} shown={shown} host={data.host} parts={parts.error ? undefined : parts.data} />
          {sum(shown.turns) > 0 ? (
            <Charts shown={shown} host={data.host} />
          ) : (
            <NoTurns turns={data} source={source} show={(source) => choose({ source })} />
          )}
        </div>
      )}
      {parts.data && !parts.error && (
        <div className="stack">
          <Parts title={text.agents} parts={parts.data.agents} />
          <Parts title={text.providers} parts={parts.data.providers} />
        </div>
      )}
    </Page>
  );
}
