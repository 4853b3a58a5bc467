import { ClientError } from "@earthcloud/client";
import { type ReactElement, useState } from "react";
import { Badge, Code, Failure, Icon, Spinner, Tabs, useFormats } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";
import { type Outcome, usePlayground } from "../store.js";
import { Coming } from "./coming.js";
import { curlCommand } from "./curl.js";
import { Meaning } from "./meaning.js";

function Views({ outcome, busy }: { outcome: Outcome; busy: boolean }): ReactElement {
  const words = useMessages();
  const formats = useFormats();
  const { origin } = useConsole();
  const [view, setView] = useState<"meaning" | "json" | "curl">("meaning");
  const { input, answer, ms } = outcome;
  const tabs = [
    { id: "meaning", label: words.result },
    { id: "json", label: "JSON" },
    { id: "curl", label: "curl" },
  ] as const;
  return (
    <div className="playground-views" aria-busy={busy}>
      <div className="row playground-facts">
        {answer.trail_event && <Badge tone="accent">{words.recorded}</Badge>}
        <span className="muted" title={words.took}>
          <Icon name="clock" size={14} /> <span className="visually-hidden">{words.took}</span> {formats.duration(ms)}
        </span>
      </div>
      <Tabs<typeof view> label={words.views} tabs={tabs} value={view} onChange={setView}>
        {view === "meaning" && <Meaning outcome={outcome} />}
        {view === "json" && <Code text={JSON.stringify(answer, null, 2)} />}
        {view === "curl" && (
          <div className="stack">
            <p className="muted">{words.curlHint}</p>
            <Code text={curlCommand(origin, input)} />
          </div>
        )}
      </Tabs>
    </div>
  );
}

/** The last turn's answer or error, or else what to expect. An answer stays in place while the next is on its way. */
export function Results({ retry }: { retry(): void }): ReactElement {
  const words = useMessages();
  const formats = useFormats();
  const { outcome, error, busy } = usePlayground();

  function announcement({ answer, ms }: Outcome): string {
    const { meaning, surface } = answer.glyphir_block;
    const intent = (meaning?.intent?.kind ?? "unknown").replaceAll("_", " ");
    return words.announce(intent, formats.language(surface?.lang ?? "und"), formats.duration(ms));
  }

  return (
    <>
      <p className="visually-hidden" role="status">
        {outcome && (busy ? words.working : announcement(outcome))}
      </p>
      {outcome && <Views outcome={outcome} busy={busy} />}
      {!outcome && (
        <div className="stack">
          {error !== undefined && <Failure error={error} retry={retry} />}
          {error instanceof ClientError && error.status === 403 && <p className="muted">{words.readOnly}</p>}
          {busy ? <Spinner label={words.working} /> : <Coming />}
        </div>
      )}
    </>
  );
}
