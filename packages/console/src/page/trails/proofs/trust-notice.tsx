import { type ReactElement, useState, useSyncExternalStore } from "react";
import { Button, Code, Dialog, Failure, Notice, useFormats } from "../../kit/index.js";
import { Facts } from "./facts.js";
import { useProofMessages } from "./messages.js";
import type { Standing, Trust } from "./trust.js";

type Alarmed = Extract<Standing, { state: "alarm" }>;

function Review({ trust, alarm, onClose }: { trust: Trust; alarm: Alarmed; onClose(): void }): ReactElement {
  const text = useProofMessages();
  const { number } = useFormats();
  const [error, setError] = useState<unknown>();
  const { known, offered, reason } = alarm;
  const mayStartOver = reason !== "badSignature";
  const startOver = (
    <Button kind="danger" onClick={() => trust.startOver(offered.key).then(onClose, setError)}>
      {text.startOver}
    </Button>
  );
  return (
    <Dialog wide title={text.alarm} onClose={onClose} actions={mayStartOver && startOver}>
      <p>{text[reason]}</p>
      {mayStartOver && <p className="muted">{text.startOverHelp}</p>}
      <Facts
        facts={[
          [text.trustedKey, known && <code>{known.key}</code>],
          [text.offeredKey, offered.key !== known?.key && <code>{String(offered.key)}</code>],
          [text.knownSize, known && number(known.size)],
          [text.offeredSize, number(offered.size)],
          [text.lastCheckpoint, known?.note && <Code text={known.note} />],
        ]}
      />
      {error !== undefined && <Failure error={error} />}
    </Dialog>
  );
}

/** Says why nothing can be verified, when that is so. */
export function TrustNotice({ trust }: { trust: Trust }): ReactElement | null {
  const text = useProofMessages();
  const standing = useSyncExternalStore(trust.subscribe, trust.current);
  // What is being reviewed stays fixed, so that the key which is accepted is the one that was read.
  const [reviewed, review] = useState<Alarmed>();
  if (!standing || standing.state === "trusted") return null;
  if (standing.state === "unable") {
    return (
      <Notice tone="warning" title={text.unable}>
        {text[standing.reason]}
      </Notice>
    );
  }
  const open = (
    <Button small onClick={() => review(standing)}>
      {text.review}
    </Button>
  );
  return (
    <>
      <Notice tone="danger" title={text.alarm} actions={open}>
        {text[standing.reason]} {text.alarmHelp}
      </Notice>
      {reviewed && <Review trust={trust} alarm={reviewed} onClose={() => review(undefined)} />}
    </>
  );
}
