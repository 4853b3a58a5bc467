import type { ComponentProps, ReactElement } from "react";
import { Icon, type IconName } from "./icon.js";

interface ButtonProps extends ComponentProps<"button"> {
  kind?: "primary" | "quiet" | "danger";
  /** Shows a spinner and ignores presses, but keeps the focus, which `disabled` would drop. */
  busy?: boolean;
  /** With no children, give an `aria-label` too. */
  icon?: IconName;
  small?: boolean;
}

export function Button({ kind, busy, icon, small, className, children, onClick, ...rest }: ButtonProps): ReactElement {
  const classes = ["button", kind && `button-${kind}`, small && "button-small", !children && "button-icon", className];
  return (
    <button
      type="button"
      className={classes.filter(Boolean).join(" ")}
      aria-busy={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? <span className="spinner-ring" /> : icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
