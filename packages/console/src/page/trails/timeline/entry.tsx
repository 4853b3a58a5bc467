import { TurnCard } from "@earthcloud/react/components";
import { Component, memo, type ReactElement, type ReactNode, useState } from "react";
import { Button, Failure, Notice } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import type { Shelf } from "../loading/shelf.js";
import { useShelved } from "../loading/use-shelved.js";
import { useMessages } from "../messages.js";
import { type Checked, fetchChecked, type TrailEvent } from "../proofs/check.js";
import { ProofBadge } from "../proofs/proof.js";
import type { Trust } from "../proofs/trust.js";
import { Translation, translatable } from "./translation.js";

/** The dialogs belong to the conversation, since an entry is gone once it is scrolled away. */
export interface EntryTools {
  trust: Trust;
  records: Shelf<Checked>;
  showProof(checked: Checked): void;
  askToErase(event_id: string): void;
}

/** A tampered payload may have any shape, and must not take its verdict down with it. */
class Guard extends Component<{ instead: ReactNode; children: ReactNode }, { broken: boolean }> {
  override state = { broken: false };

  static getDerivedStateFromError(): { broken: boolean } {
    return { broken: true };
  }

  override render(): ReactNode {
    return this.state.broken ? this.props.instead : this.props.children;
  }
}

export const Entry = memo(function Entry({ event, tools }: { event: TrailEvent; tools: EntryTools }): ReactElement {
  const { client, locale } = useConsole();
  const text = useMessages();
  const { trust, records } = tools;
  const outcome = useShelved(records, event.event_id, () => fetchChecked(client, trust, event));
  const [translating, setTranslating] = useState(false);
  if (!outcome) return <div className="trail-waiting" />;
  if (!outcome.value) return <Failure error={outcome.error} retry={() => records.retry(event.event_id)} />;

  const checked = outcome.value;
  const { record, verdict } = checked;
  const place = (event.seq ?? 0) + 1;
  const block = verdict.state === "failed" ? undefined : translatable(record, locale);
  const footer = (
    <div className="trail-entry-tools">
      <ProofBadge verdict={verdict} onClick={() => tools.showProof(checked)} />
      <span className="muted">{text.position(place)}</span>
      {block && (
        <Button
          small
          kind="quiet"
          icon="globe"
          aria-expanded={translating}
          onClick={() => setTranslating(!translating)}
        >
          {text.translate}
        </Button>
      )}
      {record.payload !== undefined && (
        <Button
          small
          kind="quiet"
          icon="trash"
          aria-label={text.eraseEvent(place)}
          onClick={() => tools.askToErase(event.event_id)}
        >
          {text.erase}
        </Button>
      )}
    </div>
  );
  const undrawable = (
    <Notice tone="warning" actions={footer}>
      {text.undrawable}
    </Notice>
  );
  return (
    <div className="trail-entry" data-verdict={verdict.state}>
      <Guard key={verdict.reason} instead={undrawable}>
        <TurnCard record={record} locale={locale}>
          {footer}
        </TurnCard>
      </Guard>
      {block && translating && <Translation block={block} />}
    </div>
  );
});
