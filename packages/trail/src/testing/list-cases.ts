import assert from "node:assert/strict";
import { all } from "effection";
import type { Input } from "../log/calls.js";
import { type ComplianceCase, openTrail } from "./harness.js";
import { pages } from "./read-cases.js";

type Expected = [filter: Partial<Input<"list">>, found: unknown[]][];

/** Each filter must find just those, in both orders, with none lost between pages. */
function finding(events: object[], expected: Expected): ComplianceCase {
  return function* (connect) {
    const trail = yield* openTrail(connect);
    yield* all(events.map((event) => trail.append({ event: { trail_id: "a", ...event } })));
    for (const [filter, found] of expected) {
      for (const order of ["asc", "desc"] as const) {
        const got = (yield* pages(trail, { of: "events", limit: 2, order, ...filter })).flat();
        assert.deepEqual({ filter, found: order === "asc" ? got : got.reverse() }, { filter, found });
      }
    }
  };
}

const at = (timestamp: string): object => ({ timestamp });
const STRAYS = [3, 4095, 8192, 8198];

export const listCases: Record<string, ComplianceCase> = {
  "labels filter exactly, alone and together": finding(
    [
      { context_links: { world: "w", room: "r" }, intent: "greet", type: "turn", card_id: "c" },
      { context_links: { world: "W", room: "r" }, intent: "greet", type: "vote", trail_id: "b" },
      { context_links: { world: "w", room: "r%" }, intent: "thank", type: "turn", card_id: "c" },
      {},
      { context_links: { world: "w", room: "r" }, intent: "greet", type: "turn", trail_id: "b" },
    ],
    [
      [{ world: "w" }, [0, 2, 4]],
      [{ world: "w", before: 4 }, [0, 2]],
      [{ after: 0, before: 4 }, [1, 2, 3]],
      [{ before: 0 }, []],
      [{ room: "r" }, [0, 1, 4]],
      [{ room: "r%" }, [2]],
      [{ intent: "greet", type: "turn" }, [0, 4]],
      [{ card_id: "c" }, [0, 2]],
      [{ type: "vote" }, [1]],
      [{ world: "w", room: "r", trail_id: "b" }, [4]],
      [{ world: "absent" }, []],
      [{ after: -1 }, [0, 1, 2, 3, 4]],
      [{ after: 0 }, [1, 2, 3, 4]],
      [{ after: 0, world: "w" }, [2, 4]],
      [{ after: 2 ** 40 }, []],
      [{ of: "trails", world: "w" }, ["a×3"]],
      [{ of: "trails", intent: "greet", after: 0 }, ["b×2"]],
    ],
  ),

  "a language finds the tags that continue it by whole subtags": finding(
    ["zh", "zh-CN", "zha", "ZH_hant_TW", "en", undefined, "zh-Hant", "nu"].map((lang) => ({ lang })),
    [
      [{ lang: "zh" }, [0, 1, 3, 6]],
      [{ lang: "zh_HANT" }, [3, 6]],
      [{ lang: "zh-Han" }, []],
      [{ lang: "zha" }, [2]],
      [{ lang: "zh-cn", trail_id: "a" }, [1]],
    ],
  ),

  "times are instants, whatever their offset or their order in the log": finding(
    [
      "2026-03-10T12:00:00Z",
      "2026-03-10T19:00:00+08:00",
      "2026-03-10T07:00:00.001-05:00",
      "1969-01-01T00:00:00Z",
      "9999-12-31T23:59:59Z",
    ].map(at),
    [
      [{ since: "2026-03-10T20:00:00+08:00" }, [0, 2, 4]],
      [{ until: "2026-03-10T04:00:00-08:00" }, [1, 3]],
      [{ since: "2026-03-10T11:00:00Z", until: "2026-03-10T12:00:00.001Z" }, [0, 1]],
      [{ since: "1970-01-01T00:00:00Z", after: 1, trail_id: "a" }, [2, 4]],
      [{ since: "2027-01-01T00:00:00Z", until: "2026-01-01T00:00:00Z" }, []],
    ],
  ),

  "a time finds events that lie far apart in a long log": finding(
    Array.from({ length: 8200 }, (_, n) => at(`${STRAYS.includes(n) ? 2020 : 2026}-01-01T00:00:00Z`)),
    [
      [{ until: "2021-01-01T00:00:00Z" }, STRAYS],
      [{ since: "2021-01-01T00:00:00Z", after: 8195 }, [8196, 8197, 8199]],
    ],
  ),
};
