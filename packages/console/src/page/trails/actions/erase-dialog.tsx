import { ClientError } from "@earthcloud/client";
import { type ReactElement, useState } from "react";
import { Button, Dialog, Failure, Notice } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";
import { Facts } from "../proofs/facts.js";

export type Erasable = { event_id: string } | { trail_id: string };

interface EraseDialogProps {
  target: Erasable;
  onErased(count: number): void;
  onClose(): void;
}

export function EraseDialog({ target, onErased, onClose }: EraseDialogProps): ReactElement {
  const { client } = useConsole();
  const text = useMessages();
  const [{ busy, error }, setState] = useState<{ busy?: boolean; error?: unknown }>({});
  const forbidden = error instanceof ClientError && error.status === 403;
  const [title, id] =
    "event_id" in target ? [text.eraseEventTitle, target.event_id] : [text.eraseTrailTitle, target.trail_id];

  function erase(): void {
    setState({ busy: true });
    client.trail.erase(target).then(
      ({ erased }) => onErased(erased),
      (error) => setState({ error }),
    );
  }

  const actions = (
    <>
      <Button onClick={onClose}>{text.cancel}</Button>
      <Button kind="danger" icon="trash" busy={busy} onClick={erase}>
        {text.erase}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <code className="trail-id" dir="auto">
        {id}
      </code>
      <Facts
        facts={[
          [text.goes, text.goesHelp],
          [text.stays, text.staysHelp],
        ]}
      />
      {forbidden ? <Notice tone="danger">{text.mayNotErase}</Notice> : error !== undefined && <Failure error={error} />}
    </Dialog>
  );
}
