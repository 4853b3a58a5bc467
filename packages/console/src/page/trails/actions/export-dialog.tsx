import { type ReactElement, useEffect, useRef, useState } from "react";
import { Button, Code, Dialog, Failure } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";

/** A name that is safe on any disk, and in the command that is shown beside it. */
const fileNameOf = (trailId: string): string =>
  `${
    trailId
      .replace(/[^\p{L}\p{N}_]+/gu, "-")
      .replace(/^-/, "")
      .slice(0, 64)
      .toWellFormed() || "trail"
  }.json`;

function save(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 30_000);
}

export function ExportDialog({ trailId, onClose }: { trailId: string; onClose(): void }): ReactElement {
  const { client } = useConsole();
  const text = useMessages();
  const [payloads, setPayloads] = useState(true);
  const [{ busy, error }, setState] = useState<{ busy?: boolean; error?: unknown }>({});
  const call = useRef<AbortController>(undefined);
  useEffect(() => () => call.current?.abort(), []);
  const name = fileNameOf(trailId);

  async function download(): Promise<void> {
    call.current = new AbortController();
    setState({ busy: true });
    try {
      save(
        name,
        JSON.stringify(await client.trail.export({ trail_id: trailId, payloads }, { signal: call.current.signal })),
      );
      onClose();
    } catch (error) {
      setState({ error });
    }
  }

  const actions = (
    <>
      <Button onClick={onClose}>{text.cancel}</Button>
      <Button kind="primary" icon="download" busy={busy} onClick={download}>
        {text.download}
      </Button>
    </>
  );
  return (
    <Dialog title={text.exportTitle} onClose={onClose} actions={actions}>
      <label className="row">
        <input type="checkbox" checked={payloads} onChange={(event) => setPayloads(event.target.checked)} />
        {text.exportText}
      </label>
      <p>{text.exportHelp}</p>
      <Code text={`earthcloud trail verify ${name} --key key.txt`} />
      {payloads && <p className="muted">{text.exportCaution}</p>}
      {error !== undefined && <Failure error={error} />}
    </Dialog>
  );
}
