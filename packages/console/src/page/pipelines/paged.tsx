import { type ReactNode, useState } from "react";
import { Button } from "../kit/index.js";
import { useMessages } from "./messages.js";

/** The first items of a list, and a button for more while there are any. */
export function usePaged<Item>(items: Item[], size: number): { shown: Item[]; more: ReactNode } {
  const text = useMessages();
  const [count, setCount] = useState(size);
  const more = items.length > count && (
    <Button className="pipe-more" kind="quiet" small icon="chevron-down" onClick={() => setCount(count * 2)}>
      {text.more(items.length - count)}
    </Button>
  );
  return { shown: items.slice(0, count), more };
}
