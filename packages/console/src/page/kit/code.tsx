import { type ReactElement, useEffect, useState } from "react";
import { Button } from "./button.js";
import { useMessages } from "./messages.js";

/** A page served over plain HTTP from another machine has no `navigator.clipboard`, but may still answer a copy. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const done = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return done;
  }
}

function CopyButton({ text, label }: { text: string; label?: string }): ReactElement {
  const words = useMessages();
  const [outcome, setOutcome] = useState<"copied" | "notCopied">();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 1800);
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <Button
      className="copy"
      small
      icon={outcome === "copied" ? "check" : "copy"}
      onClick={async () => setOutcome((await copy(text)) ? "copied" : "notCopied")}
    >
      <span aria-live="polite">{outcome ? words[outcome] : (label ?? words.copy)}</span>
    </Button>
  );
}

/** Text to read or copy as it stands. It wraps, and scrolls when it is long. */
export function Code({ text }: { text: string }): ReactElement {
  return (
    <div className="code">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard */}
      <pre dir="ltr" tabIndex={0}>
        <code>{text}</code>
      </pre>
      <CopyButton text={text} />
    </div>
  );
}
