import type { Reply } from "@earthcloud/glyphir";
import { Warnings } from "@earthcloud/react/components";
import type { ReactElement } from "react";
import { Badge, Card, useLoad } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";

/** Plain text until the Markdown renderer has loaded, and if it fails to. */
function Words({ text, lang }: { text: string; lang: string | undefined }): ReactElement {
  const { data: loaded } = useLoad(() => import("./markdown.js"), []);
  return (
    <div className="playground-reply" dir="auto" lang={lang}>
      {loaded ? <loaded.Markdown text={text} /> : <p className="playground-plain">{text}</p>}
    </div>
  );
}

/** What the target answered, and who failed before it. */
export function ReplyCard({ reply }: { reply: Reply }): ReactElement {
  const words = useMessages();
  const { locale } = useConsole();
  const { target, text, lang, original, warnings = [], failures } = reply;
  const failed = failures.map(({ target, reason }) => ({ code: words.targetFailed, message: `${target}: ${reason}` }));
  return (
    <Card title={words.reply} actions={target && <Badge tone="accent">{target}</Badge>}>
      <div className="stack">
        {text ? <Words text={text} lang={lang} /> : <p className="muted">{target ? words.noText : words.noReply}</p>}
        {original && (
          <details className="playground-more">
            <summary>{words.original}</summary>
            <Words text={original.text} lang={original.lang} />
          </details>
        )}
        <Warnings warnings={[...failed, ...warnings]} locale={locale} />
      </div>
    </Card>
  );
}
