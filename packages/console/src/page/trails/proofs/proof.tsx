import type { ReactElement } from "react";
import { Badge, Button, Code, Dialog, Icon, type IconName, Notice, type Tone, useFormats } from "../../kit/index.js";
import type { Checked, Verdict } from "./check.js";
import { Facts } from "./facts.js";
import { useProofMessages } from "./messages.js";

type Label = Verdict["state"] | "eventOnly";

const LOOKS: Record<Label, { tone: Tone; icon: IconName }> = {
  verified: { tone: "success", icon: "shield" },
  eventOnly: { tone: "info", icon: "shield" },
  failed: { tone: "danger", icon: "warning" },
  unchecked: { tone: "warning", icon: "info" },
};

/** "Verified" alone is kept for when the check covers all that the card shows. */
const labelOf = ({ state, reason }: Verdict): Label =>
  reason === "erased" || reason === "noSalt" ? "eventOnly" : state;

export function ProofBadge({ verdict, onClick }: { verdict: Verdict; onClick(): void }): ReactElement {
  const text = useProofMessages();
  const label = labelOf(verdict);
  return (
    <button type="button" className="trail-proof" aria-haspopup="dialog" title={text.details} onClick={onClick}>
      <Badge tone={LOOKS[label].tone}>
        <Icon name={LOOKS[label].icon} />
        {text[label]}
      </Badge>
    </button>
  );
}

interface ProofDialogProps {
  checked: Checked;
  /** Whether the trusted key outlives this visit. */
  lasts: boolean;
  onAgain(): void;
  onClose(): void;
}

export function ProofDialog({ checked, lasts, onAgain, onClose }: ProofDialogProps): ReactElement {
  const text = useProofMessages();
  const { dateTime } = useFormats();
  const { event_id, index = 0 } = checked.record.trail_event;
  const { reason, evidence, state } = checked.verdict;
  const label = labelOf(checked.verdict);
  const again = state !== "verified" && (
    <Button icon="refresh" onClick={onAgain}>
      {text.again}
    </Button>
  );
  return (
    <Dialog wide title={text.details} onClose={onClose} actions={again}>
      <Notice tone={LOOKS[label].tone} title={text[label]}>
        {text[reason]}
      </Notice>
      <Facts
        facts={[
          [text.eventId, event_id && <code>{event_id}</code>],
          [text.place, evidence && text.placeOf(index, evidence.log.size)],
          [text.leaf, evidence && <code>{evidence.leaf}</code>],
          [text.root, evidence && <code>{evidence.log.root}</code>],
          [text.trustedKey, evidence && <code>{evidence.log.key}</code>],
        ]}
      />
      {evidence && (
        <>
          <p className="muted">
            {text.firstUse(dateTime(evidence.log.since))} {!lasts && text.forgetful}
          </p>
          <details className="trail-more">
            <summary>{text.path(evidence.hashes.length)}</summary>
            <Code text={evidence.hashes.join("\n")} />
          </details>
          <details className="trail-more">
            <summary>{text.checkpoint}</summary>
            <Code text={evidence.log.note} />
          </details>
        </>
      )}
    </Dialog>
  );
}
