import { useMemo, useReducer } from "react";
import { createShelf } from "../loading/shelf.js";
import { type Found, type FoundPage, PAGE } from "./found.js";

export interface Pages {
  /** How many rows are known to exist. It grows as the reader nears the end. */
  count(): number;
  row(at: number): Found | undefined;
  /** Loads and keeps these pages, until the returned function is called. */
  hold(firstPage: number, lastPage: number): () => void;
  error(): unknown;
  retry(): void;
}

/**
 * Results that follow a first page. Only the pages near the reader are kept; of the others, only the cursor, by which
 * they are fetched again. The first has no cursor and would come back with newer rows, so it is always kept.
 */
export function usePages(first: FoundPage, fetchAfter: (cursor: string) => Promise<FoundPage>): Pages {
  const [, redraw] = useReducer((draws: number) => draws + 1, 0);
  return useMemo(() => {
    const shelf = createShelf<FoundPage>({ atOnce: 1, spare: 8 });
    const cursors = [null, first.next];
    let count = first.rows.length;
    let held: string[] = [];

    async function load(page: number, cursor: string): Promise<FoundPage> {
      const found = await fetchAfter(cursor);
      cursors[page + 1] = found.next;
      count = Math.max(count, page * PAGE + found.rows.length);
      return found;
    }

    return {
      count: () => count,
      row(at) {
        const page = Math.floor(at / PAGE);
        return (page === 0 ? first : shelf.peek(String(page))?.value)?.rows[at % PAGE];
      },
      hold(firstPage, lastPage) {
        const pages = Array.from({ length: lastPage - firstPage + 1 }, (_, step) => firstPage + step);
        held = pages.map(String);
        const releases = pages.map((page) => {
          const cursor = cursors[page];
          return cursor && shelf.watch(String(page), () => load(page, cursor), redraw);
        });
        return () => {
          for (const release of releases) if (release) release();
        };
      },
      error: () => held.map((page) => shelf.peek(page)?.error).find(Boolean),
      retry: shelf.renew,
    };
  }, [first, fetchAfter]);
}
