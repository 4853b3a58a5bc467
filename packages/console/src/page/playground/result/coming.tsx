import type { ReactElement } from "react";
import { Empty } from "../../kit/index.js";
import { useMessages } from "../messages.js";

const PARTS = ["slots", "intent", "tone", "canonical", "translations", "route"] as const;

/** What a result will hold. */
export function Coming(): ReactElement {
  const words = useMessages();
  return (
    <div className="playground-coming">
      <Empty icon="playground" title={words.emptyTitle}>
        {words.emptyBody}
      </Empty>
      <dl>
        {PARTS.map((part) => (
          <div key={part}>
            <dt>{words[part]}</dt>
            <dd className="muted">{words.coming[part]}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
