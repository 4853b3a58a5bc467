import type { Client, Execution } from "@earthcloud/client";
import { type ReactElement, useState } from "react";
import { Badge, Button, Card, Empty, Failure, Page, Spinner, useFormats, useLoad } from "../../kit/index.js";
import { hrefOf, useConsole, useRoute } from "../../shell/context.js";
import { readDraft } from "../editor/drafts.js";
import { short, storedHref } from "../frame.js";
import { useMessages as useShared } from "../messages.js";
import { useMessages } from "./messages.js";
import { type Row, Rows } from "./rows.js";

type Stored = Awaited<ReturnType<Client["pipelines"]["pipelines"]>>["pipelines"][number];

const LISTED_RUNS = 1000;

/** The stored pipelines and the suspended runs. */
export function Library(): ReactElement {
  const [text, shared] = [useMessages(), useShared()];
  const { client } = useConsole();
  const { go } = useRoute();
  const { data, error, loading, reload } = useLoad(
    (signal) =>
      Promise.all([
        client.pipelines.pipelines({}, { signal }),
        client.pipelines.executions({ limit: LISTED_RUNS }, { signal }),
      ]),
    [client],
  );
  const actions = (
    <>
      <Button icon="refresh" aria-label={text.refresh} title={text.refresh} busy={loading} onClick={reload} />
      <Button kind="primary" icon="plus" onClick={() => go("pipelines/new")}>
        {shared.newPipeline}
      </Button>
    </>
  );
  return (
    <Page className="pipe" title={shared.title} description={text.description} actions={actions}>
      {error ? <Failure error={error} retry={reload} /> : !data && <Spinner />}
      {data && (
        <div className="pipe-columns">
          <StoredList pipelines={data[0].pipelines} />
          <RunList runs={data[1].executions} pipelines={data[0].pipelines} />
        </div>
      )}
    </Page>
  );
}

function StoredList({ pipelines }: { pipelines: Stored[] }): ReactElement {
  const [text, shared] = [useMessages(), useShared()];
  const [filter, setFilter] = useState("");
  const wanted = filter.trim().toLowerCase();
  const rowOf = (stored: Stored, name?: string): Row[] => {
    const ref = name ?? stored.structuralHash;
    if (!ref.toLowerCase().includes(wanted) && !stored.structuralHash.startsWith(wanted)) return [];
    const badge = readDraft(ref) !== undefined && <Badge tone="warning">{text.draft}</Badge>;
    const detail = text.summary(stored.moduleCount, stored.declaredOutputs.join(", "));
    return [{ href: storedHref(ref), title: name ?? shared.unnamed(short(ref)), badge, detail, at: stored.compiledAt }];
  };
  const named = pipelines
    .flatMap((stored) => stored.aliases.flatMap((name) => rowOf(stored, name)))
    .sort((a, b) => a.title.localeCompare(b.title));
  const unnamed = pipelines
    .flatMap((stored) => (stored.aliases.length === 0 ? rowOf(stored) : []))
    .sort((a, b) => b.at.localeCompare(a.at));
  const search = (wanted || named.length + unnamed.length > 8) && (
    <input
      type="search"
      dir="auto"
      aria-label={text.filter}
      placeholder={text.filter}
      value={filter}
      onChange={(event) => setFilter(event.target.value)}
    />
  );
  return (
    <Card title={text.stored} actions={search} flush>
      {named.length > 0 && <Rows rows={named} icon="pipelines" />}
      {wanted && named.length + unnamed.length === 0 && <Empty title={text.noMatch} icon="search" />}
      {!wanted && named.length === 0 && (
        <Empty title={text.none} icon="pipelines">
          <p>{text.noneHint}</p>
          <a className="button" href={hrefOf("pipelines/new")}>
            {text.tryExample}
          </a>
        </Empty>
      )}
      {unnamed.length > 0 && (
        <details className="pipe-unnamed" open={Boolean(wanted)}>
          <summary>{text.unnamedOnes(unnamed.length)}</summary>
          <Rows rows={unnamed} icon="code" />
        </details>
      )}
    </Card>
  );
}

function RunList({ runs, pipelines }: { runs: Execution[]; pipelines: Stored[] }): ReactElement {
  const [text, shared, formats] = [useMessages(), useShared(), useFormats()];
  const names = new Map(pipelines.map(({ structuralHash, aliases }) => [structuralHash, aliases[0]]));
  const rows = runs.map(({ executionId, structuralHash, missingInputs, createdAt }) => ({
    href: hrefOf(["pipelines", "runs", executionId]),
    title: names.get(structuralHash) ?? shared.unnamed(short(structuralHash)),
    badge: <Badge className="mono">{short(executionId)}</Badge>,
    detail: text.waitsFor(Object.keys(missingInputs).join(", ")),
    at: createdAt,
  }));
  return (
    <Card title={text.suspended} flush>
      {rows.length > 0 ? (
        <Rows rows={rows} icon="pause" />
      ) : (
        <Empty title={text.noRuns} icon="pause">
          {text.noRunsHint}
        </Empty>
      )}
      {rows.length === LISTED_RUNS && <p className="pipe-foot">{text.newest(formats.number(LISTED_RUNS))}</p>}
    </Card>
  );
}
