import { ClientError } from "@earthcloud/client";
import type { ReactElement, ReactNode } from "react";
import { Button } from "./button.js";
import { Icon, type IconName } from "./icon.js";
import { useMessages } from "./messages.js";
import type { Tone } from "./surfaces.js";

/** It fades in after a moment, so that a quick answer shows no flicker. */
export function Spinner({ label }: { label?: string }): ReactElement {
  const text = useMessages();
  return (
    <div className="spinner" role="status">
      <span className="spinner-ring" />
      {label ?? text.loading}
    </div>
  );
}

interface EmptyProps {
  title: ReactNode;
  icon?: IconName;
  /** What would fill the space, and a way to get there. */
  children?: ReactNode;
}

export function Empty({ title, icon = "inbox", children }: EmptyProps): ReactElement {
  return (
    <div className="empty">
      <span className="empty-icon">
        <Icon name={icon} size={20} />
      </span>
      <p className="empty-title">{title}</p>
      {children && <div className="empty-body">{children}</div>}
    </div>
  );
}

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = "info", title, actions, children }: NoticeProps): ReactElement {
  const bad = tone === "danger" || tone === "error";
  return (
    <div className="notice" data-tone={tone} role={bad ? "alert" : "status"}>
      <Icon name={bad || tone === "warning" ? "warning" : tone === "success" ? "check" : "info"} />
      <div className="notice-body">
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {actions}
    </div>
  );
}

function kindOf(error: unknown): "failed" | "unreachable" | "forbidden" | "notFound" | "busy" {
  if (!(error instanceof ClientError)) return "failed";
  if (error.status === undefined) return "unreachable";
  if (error.status === 403) return "forbidden";
  if (error.status === 404) return "notFound";
  return error.status === 429 || error.status === 503 ? "busy" : "failed";
}

/** The kind of failure in the reader's language, then the server's own words. */
export function Failure({ error, retry }: { error: unknown; retry?: () => void }): ReactElement {
  const text = useMessages();
  const kind = kindOf(error);
  const requestId = error instanceof ClientError && (error.status ?? 0) >= 500 && error.requestId;
  const again = retry && kind !== "forbidden" && (
    <Button small icon="refresh" onClick={() => retry()}>
      {text.retry}
    </Button>
  );
  return (
    <Notice tone={kind === "forbidden" ? "warning" : "danger"} title={text[kind]} actions={again}>
      <p lang="en" dir="auto">
        {error instanceof Error ? error.message : String(error)}
      </p>
      {requestId && (
        <p className="muted">
          {text.request} <code>{requestId}</code>
        </p>
      )}
    </Notice>
  );
}
