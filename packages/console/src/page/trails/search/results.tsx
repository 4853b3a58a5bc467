import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactElement, useCallback, useEffect, useMemo, useRef } from "react";
import { Failure } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { createShelf } from "../loading/shelf.js";
import type { Filters } from "./filters.js";
import { type FoundPage, fetchPage, PAGE, type Preview } from "./found.js";
import { ResultRow } from "./result-row.js";
import { usePages } from "./use-pages.js";

const ROW_REM = 4.25;
/** The next page is asked for this many rows before it is needed. */
const AHEAD = 40;

export function Results({ filters, first }: { filters: Filters; first: FoundPage }): ReactElement {
  const { client } = useConsole();
  const pages = usePages(
    first,
    useCallback((cursor) => fetchPage(client, filters, cursor), [client, filters]),
  );
  const previews = useMemo(() => createShelf<Preview>({ atOnce: 3, spare: 500 }), []);
  const height = useMemo(() => ROW_REM * Number.parseFloat(getComputedStyle(document.documentElement).fontSize), []);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: pages.count(),
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 3,
    useFlushSync: false,
  });

  const rows = list.getVirtualItems();
  const firstPage = Math.floor((rows[0]?.index ?? 0) / PAGE);
  const lastPage = Math.floor(((rows.at(-1)?.index ?? 0) + AHEAD) / PAGE);
  useEffect(() => pages.hold(firstPage, lastPage), [pages, firstPage, lastPage]);

  const error = pages.error();
  return (
    <>
      <div ref={scroller} className="trail-scroller">
        <ol style={{ height: list.getTotalSize() }}>
          {rows.map(({ index, start }) => {
            const found = pages.row(index);
            return (
              <li
                key={index}
                aria-posinset={index + 1}
                aria-setsize={-1}
                style={{ height, transform: `translateY(${start}px)` }}
              >
                {found && <ResultRow found={found} filters={filters} previews={previews} />}
              </li>
            );
          })}
        </ol>
      </div>
      {error !== undefined && <Failure error={error} retry={pages.retry} />}
    </>
  );
}
