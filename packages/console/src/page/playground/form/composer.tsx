import { type KeyboardEvent, type ReactElement, useRef, useState } from "react";
import { Button, Card, Field } from "../../kit/index.js";
import { useMessages } from "../messages.js";
import { edit, usePlayground } from "../store.js";
import { Examples } from "./examples.js";
import { MoreOptions } from "./more-options.js";
import { Switches } from "./switches.js";
import { TargetLanguages } from "./target-languages.js";

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

/** Safari ends a composition before the key that confirms it, which only its code of 229 gives away. */
const sends = ({ key, ctrlKey, metaKey, repeat, nativeEvent }: KeyboardEvent): boolean =>
  key === "Enter" && (ctrlKey || metaKey) && !repeat && !nativeEvent.isComposing && nativeEvent.keyCode !== 229;

export function Composer({ submit }: { submit(): void }): ReactElement {
  const words = useMessages();
  const { draft, busy } = usePlayground();
  const area = useRef<HTMLTextAreaElement>(null);
  const [refused, setRefused] = useState(false);
  const blank = !draft.text.trim();
  if (refused && !blank) setRefused(false);

  function attempt(event: { preventDefault(): void }): void {
    event.preventDefault();
    setRefused(blank);
    if (blank) area.current?.focus();
    else submit();
  }

  return (
    <form className="stack" onSubmit={attempt} onKeyDown={(event) => sends(event) && attempt(event)}>
      <Card>
        <div className="playground-message">
          <Field label={words.text} error={refused && words.blank}>
            <textarea
              ref={area}
              rows={3}
              dir="auto"
              lang={draft.lang || undefined}
              placeholder={words.placeholder}
              value={draft.text}
              onChange={(event) => edit({ text: event.target.value })}
            />
          </Field>
          <div className="row">
            <span className="playground-keys" aria-hidden="true">
              <kbd>{MODIFIER}</kbd> <kbd>Enter</kbd>
            </span>
            <Button type="submit" kind="primary" icon="send" busy={busy} aria-keyshortcuts="Control+Enter Meta+Enter">
              {words.send}
            </Button>
          </div>
        </div>
      </Card>
      <Examples submit={submit} />
      <Card>
        <div className="stack">
          <TargetLanguages />
          <Switches />
          <MoreOptions />
        </div>
      </Card>
    </form>
  );
}
