import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { Button } from "./button.js";
import { useMessages } from "./messages.js";

interface DialogProps {
  title: ReactNode;
  /** Default true, so that it can be rendered only while it is wanted. */
  open?: boolean;
  onClose(): void;
  /** The buttons at its foot. */
  actions?: ReactNode;
  wide?: boolean;
  children?: ReactNode;
}

/** A modal dialog. The browser keeps the focus inside, closes it on Escape, and gives the focus back. */
export function Dialog({ title, open = true, onClose, actions, wide, children }: DialogProps): ReactElement | null {
  const text = useMessages();
  const heading = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    if (open) dialog?.showModal();
    return () => dialog?.close();
  }, [open]);
  if (!open) return null;
  return (
    <dialog ref={ref} className={wide ? "dialog dialog-wide" : "dialog"} aria-labelledby={heading} onClose={onClose}>
      <h2 id={heading}>{title}</h2>
      <div className="stack">{children}</div>
      {actions && <div className="row dialog-actions">{actions}</div>}
      <Button className="dialog-close" kind="quiet" icon="close" small aria-label={text.close} onClick={onClose} />
    </dialog>
  );
}
