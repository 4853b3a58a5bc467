import { type ReactElement, type ReactNode, useState } from "react";
import { Button, Dialog, Failure } from "../kit/index.js";
import { useMessages } from "./messages.js";

/** Runs a change on the server, and keeps its failure to be shown. */
export function useAction(): { busy: boolean; error: unknown; act(change: () => Promise<unknown>): Promise<void> } {
  const [{ busy, error }, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  async function act(change: () => Promise<unknown>): Promise<void> {
    setState({ busy: true });
    try {
      await change();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error });
    }
  }
  return { busy, error, act };
}

export interface Question {
  title: string;
  body: ReactNode;
  /** The label of the button that says yes. */
  verb: string;
  danger?: boolean;
  change(): Promise<unknown>;
}

/** Asks before a change that callers will notice, or that cannot be undone. */
export function Confirm({ question, onClose }: { question: Question; onClose(): void }): ReactElement {
  const text = useMessages();
  const { busy, error, act } = useAction();
  const actions = (
    <>
      <Button onClick={onClose}>{text.cancel}</Button>
      <Button
        kind={question.danger ? "danger" : "primary"}
        busy={busy}
        onClick={() => act(() => question.change().then(onClose))}
      >
        {question.verb}
      </Button>
    </>
  );
  return (
    <Dialog title={question.title} onClose={onClose} actions={actions}>
      <p>{question.body}</p>
      {error !== undefined && <Failure error={error} />}
    </Dialog>
  );
}
