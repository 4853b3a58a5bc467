import { type ReactElement, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { Badge, Button, Card, Empty, Failure, Icon, Notice, Page, Spinner } from "../../kit/index.js";
import { hrefOf, useConsole, useRoute } from "../../shell/context.js";
import { type Erasable, EraseDialog } from "../actions/erase-dialog.js";
import { ExportDialog } from "../actions/export-dialog.js";
import { useMessages } from "../messages.js";
import type { Checked } from "../proofs/check.js";
import { ProofDialog } from "../proofs/proof.js";
import type { Trust } from "../proofs/trust.js";
import { TrustNotice } from "../proofs/trust-notice.js";
import { filtersIn } from "../search/filters.js";
import type { EntryTools } from "./entry.js";
import { createFeed, type Place } from "./feed.js";
import { countOf } from "./stretch.js";
import { Timeline } from "./timeline.js";
import { useRecords } from "./use-records.js";

const LINK_TONES = { connecting: "neutral", live: "success", reconnecting: "warning", stopped: "danger" } as const;

const placeIn = (query: URLSearchParams): Place =>
  /^\d{1,15}$/.test(query.get("at") ?? "") ? Number(query.get("at")) : "end";

export function Conversation({ trailId, trust }: { trailId: string; trust: Trust }): ReactElement {
  const { client } = useConsole();
  const { query, go } = useRoute();
  const text = useMessages();
  const [filters, place] = [filtersIn(query), placeIn(query)];

  const feed = useMemo(() => createFeed(client, trailId), [client, trailId]);
  const state = useSyncExternalStore(feed.subscribe, feed.state);
  const [round, setRound] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new round opens the same place again
  useEffect(() => feed.open(place), [feed, place, round]);

  function jump(to: Place): void {
    go(["trails", trailId], { ...filters, at: to === "end" ? undefined : String(to) }, { replace: true });
    setRound(round + 1);
  }

  const records = useRecords(trust);
  const [dialog, setDialog] = useState<{ proof?: Checked; erase?: Erasable; export?: true; erased?: number }>({});
  const close = (): void => setDialog({});
  const tools = useMemo<EntryTools>(
    () => ({
      trust,
      records,
      showProof: (proof) => setDialog({ proof }),
      askToErase: (event_id) => setDialog({ erase: { event_id } }),
    }),
    [trust, records],
  );

  function checkAgain(): void {
    close();
    trust.refresh().then(records.renew, records.renew);
  }

  function onErased(erased: number): void {
    setDialog({ erased });
    records.renew();
  }

  const { landing, link, error } = state;
  const count = countOf(state);
  const standing = trust.current();
  const actions = (
    <>
      <a className="button button-quiet" href={hrefOf("trails", filters)}>
        <Icon name="arrow-left" />
        {text.back}
      </a>
      <Button icon="download" disabled={count === 0} onClick={() => setDialog({ export: true })}>
        {text.export}
      </Button>
      <Button
        kind="danger"
        icon="trash"
        disabled={count === 0}
        onClick={() => setDialog({ erase: { trail_id: trailId } })}
      >
        {text.eraseTrail}
      </Button>
    </>
  );
  const controls = (
    <>
      <Badge tone={LINK_TONES[link]} role="status" className="trail-link">
        {text[link]}
      </Badge>
      <Button small disabled={count === 0} onClick={() => jump(0)}>
        {text.toStart}
      </Button>
      <Button small disabled={count === 0} onClick={() => jump("end")}>
        {text.toEnd}
      </Button>
    </>
  );
  return (
    <Page
      className="trail-page"
      title={text.conversation}
      description={<bdi className="mono">{trailId}</bdi>}
      actions={actions}
    >
      <TrustNotice trust={trust} />
      {dialog.erased !== undefined && <Notice tone="success">{text.erased(dialog.erased)}</Notice>}
      {error !== undefined && <Failure error={error} retry={() => jump(place)} />}
      <Card flush className="trail-fill" title={landing ? text.events(count) : text.timeline} actions={controls}>
        {!landing && error === undefined && <Spinner />}
        {landing && count === 0 && <Empty title={text.emptyTrail}>{text.emptyTrailHelp}</Empty>}
        {landing && count > 0 && (
          <Timeline
            key={landing.jump}
            feed={feed}
            state={state}
            place={landing.place}
            tools={tools}
            toEnd={() => jump("end")}
          />
        )}
      </Card>
      {dialog.proof && (
        <ProofDialog
          checked={dialog.proof}
          lasts={standing?.state !== "trusted" || standing.lasts}
          onAgain={checkAgain}
          onClose={close}
        />
      )}
      {dialog.export && <ExportDialog trailId={trailId} onClose={close} />}
      {dialog.erase && <EraseDialog target={dialog.erase} onErased={onErased} onClose={close} />}
    </Page>
  );
}
