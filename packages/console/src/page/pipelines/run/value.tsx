import { type ReactElement, useState } from "react";
import { usePaged } from "../paged.js";
import { useMessages } from "./messages.js";

/** Deeper than this, a record or a list is drawn only once it is opened. */
const OPEN_DEPTH = 2;
const LONGEST_TEXT = 20_000;

const isNested = (value: unknown): value is object =>
  typeof value === "object" && value !== null && Object.keys(value).length > 0;

/** A record's fields, or a list's items, each beside its name or number. */
export function Entries({ of, depth = 0 }: { of: object; depth?: number }): ReactElement {
  const { shown, more } = usePaged(Object.entries(of), 20);
  const isList = Array.isArray(of);
  return (
    <>
      <dl className="pipe-entries" data-list={isList || undefined}>
        {shown.map(([key, value]) => (
          <div key={key} data-nested={isNested(value) || undefined}>
            <dt dir="auto">{isList ? Number(key) + 1 : key}</dt>
            <dd>
              <Value value={value} depth={depth + 1} />
            </dd>
          </div>
        ))}
      </dl>
      {more}
    </>
  );
}

function Value({ value, depth }: { value: unknown; depth: number }): ReactElement {
  const text = useMessages();
  const [open, setOpen] = useState(false);
  if (isNested(value) && depth < OPEN_DEPTH) return <Entries of={value} depth={depth} />;
  if (isNested(value)) {
    return (
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className="muted">
          {Array.isArray(value) ? text.items(value.length) : Object.keys(value).slice(0, 4).join(", ")}
        </summary>
        {open && <Entries of={value} depth={depth} />}
      </details>
    );
  }
  if (value === null) return <span className="muted">{text.none}</span>;
  if (value === "" || typeof value === "object") return <span className="muted">{text.empty}</span>;
  if (typeof value !== "string") return <code>{String(value)}</code>;
  return <p dir="auto">{value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value}</p>;
}
