import { EarthCloudError } from "@earthcloud/glyphir";
import { Err, Ok, type Operation, type Result } from "effection";
import type { Snapshot, TrailStore } from "../store/port.js";
import type { Input, Output } from "./calls.js";
import { find } from "./find.js";
import { useGroupCommit } from "./group-commit.js";
import { list } from "./list.js";

/** Longer pages are read alone, so that turns do not wait behind them. */
const SHORT_PAGE = 10;

type LookUp = { find: Input<"find"> } | { list: Input<"list"> };

function* lookUpAll(snapshot: Snapshot, lookUps: LookUp[]): Operation<Result<unknown>[]> {
  const request_id = lookUps.flatMap((lookUp) => ("find" in lookUp && lookUp.find.request_id) || []);
  const used = new Set((yield* snapshot.latest({ request_id })).map(({ columns }) => columns.request_id));
  const results: Result<unknown>[] = [];
  for (const lookUp of lookUps) {
    try {
      if ("list" in lookUp) results.push(Ok(yield* list(snapshot, lookUp.list)));
      else if (used.has(lookUp.find.request_id as string)) results.push(Ok(yield* find(snapshot, lookUp.find)));
      else results.push(Ok({ record: null }));
    } catch (error) {
      if (!(error instanceof EarthCloudError)) throw error;
      results.push(Err(error));
    }
  }
  return results;
}

/**
 * `find` and `list`. A turn asks whether its request id is new, and for its session's last events. Opening a snapshot
 * costs more than either, so those that arrive together share one, which is opened after the last of them has come.
 */
export function* useGroupRead(store: TrailStore): Operation<{
  find(input: Input<"find">): Operation<Output<"find">>;
  list(input: Input<"list">): Operation<Output<"list">>;
}> {
  const together = yield* useGroupCommit((lookUps: LookUp[]) => store.read((snapshot) => lookUpAll(snapshot, lookUps)));
  return {
    find: (input) =>
      input.request_id !== undefined && input.event_id === undefined && input.glyphir_id === undefined
        ? (together({ find: input }) as Operation<Output<"find">>)
        : store.read((snapshot) => find(snapshot, input)),
    list: (input) =>
      input.session_id !== undefined && (input.limit ?? Infinity) <= SHORT_PAGE
        ? (together({ list: input }) as Operation<Output<"list">>)
        : store.read((snapshot) => list(snapshot, input)),
  };
}
