import type { Diagnostic } from "@earthcloud/client";
import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { Badge, Button, Card, Failure, Icon } from "../../kit/index.js";
import { Confirm } from "../confirm.js";
import { usePaged } from "../paged.js";
import type { Draft } from "./drafts.js";
import { Editor, type EditorHandle } from "./editor.js";
import { mend } from "./mend.js";
import { useMessages } from "./messages.js";
import type { Check } from "./use-check.js";
import "./editor.css";

interface SourceCardProps {
  draft: Draft;
  check: Check & { retry(): void };
  actions?: ReactNode;
  onRun(): void;
}

function Verdict({ diagnostics }: { diagnostics?: Diagnostic[] }): ReactElement {
  const text = useMessages();
  if (!diagnostics) return <Badge>{text.checking}</Badge>;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (errors > 0) return <Badge tone="danger">{text.errors(errors)}</Badge>;
  if (diagnostics.length > 0) return <Badge tone="warning">{text.warnings(diagnostics.length)}</Badge>;
  return (
    <Badge tone="success">
      <Icon name="check" />
      {text.clean}
    </Badge>
  );
}

/** The editor, and its problems. A problem leads to its place, and a suggestion replaces the name at fault. */
export function SourceCard({ draft, check, actions, onRun }: SourceCardProps): ReactElement {
  const text = useMessages();
  const editor = useRef<EditorHandle>(null);
  const [discarding, setDiscarding] = useState(false);
  const { latest } = check;
  const { shown, more } = usePaged(latest?.diagnostics ?? [], 20);
  const head = (
    <>
      {actions}
      <span role="status">{!check.forbidden && !check.error && <Verdict diagnostics={latest?.diagnostics} />}</span>
    </>
  );
  const discard = { title: text.discard, body: text.discardBody, verb: text.discard, danger: true };

  function offer(problem: Diagnostic, suggestion: string): ReactElement {
    const mended = latest?.source === draft.source && mend(draft.source, problem, suggestion);
    if (!mended) return <code key={suggestion}>{suggestion}</code>;
    const apply = (): void => editor.current?.replace(mended, suggestion);
    return (
      <Button key={suggestion} small className="mono" onClick={apply}>
        {suggestion}
      </Button>
    );
  }

  return (
    <Card title={text.source} actions={head} flush>
      <Editor
        ref={editor}
        label={text.source}
        source={draft.source}
        checked={latest}
        onChange={draft.edit}
        onRun={onRun}
      />
      {check.error !== undefined && (
        <div className="pipe-foot">
          <Failure error={check.error} retry={check.retry} />
        </div>
      )}
      {shown.length > 0 && (
        <ul className="pipe-problems" aria-label={text.problems}>
          {shown.map((problem, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two problems may be alike in every field
            <li key={index} data-tone={problem.severity}>
              <button type="button" onClick={() => editor.current?.select(problem.span)}>
                <strong>
                  {text[problem.severity]} · {text.line(problem.line)}
                </strong>{" "}
                <span lang="en">{problem.message}</span> <span className="muted">{problem.code}</span>
              </button>
              {problem.suggestions.length > 0 && (
                <div className="row muted">
                  {text.didYouMean}
                  {problem.suggestions.map((suggestion) => offer(problem, suggestion))}
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
      {more}
      <div className="pipe-foot row">
        <span>{draft.edited ? (draft.kept ? text.draft : text.unsaved) : text.keys}</span>
        {draft.edited && (
          <Button kind="quiet" small onClick={() => setDiscarding(true)}>
            {text.discard}
          </Button>
        )}
      </div>
      {discarding && (
        <Confirm question={{ ...discard, change: async () => draft.edit() }} onClose={() => setDiscarding(false)} />
      )}
    </Card>
  );
}
