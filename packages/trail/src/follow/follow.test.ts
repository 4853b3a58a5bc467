import { Effects, implementAgent } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import { all, run, spawn } from "effection";
import { expect, test } from "vitest";
import { memoryStore, useTrail } from "../index.js";
import { testKey } from "../testing/index.js";
import { createFollower } from "./index.js";

/** The installed agent only reads: `write` goes through another log on the same store, as another host's would. */
function* twoHosts() {
  const given = { store: memoryStore(), key: testKey };
  yield* implementAgent(Trail, yield* useTrail(given)).install();
  const other = yield* useTrail(given);
  const write = (count: number, room = (n: number) => `r${n % 3}`) =>
    all(
      Array.from({ length: count }, (_, n) =>
        other.append({ event: { trail_id: "t", context_links: { room: room(n) } } }),
      ),
    );
  return { write, follow: createFollower(1) };
}

function* take(following, count: number) {
  const indexes: number[] = [];
  while (indexes.length < count) indexes.push((yield* following.next()).index);
  return indexes;
}

const range = (count: number, first: number, step = 1) => Array.from({ length: count }, (_, n) => first + n * step);

test("each follower gets its events once and in order, from a backlog longer than the tail and then live", () =>
  run(function* () {
    const { write, follow } = yield* twoHosts();
    yield* write(1200);
    const followers = [
      yield* follow({}, -1),
      yield* follow({ room: "r1" }, 4),
      yield* follow({}),
      yield* follow({ room: "r2" }),
    ];
    const taken = yield* spawn(() => all([1230, 408, 30, 10].map((count, n) => take(followers[n], count))));
    for (let round = 0; round < 10; round++) yield* write(3);
    expect(yield* taken).toEqual([range(1230, 0), range(408, 7, 3), range(30, 1200), range(10, 1202, 3)]);
  }));

test("followers make no search for events that are not theirs", () =>
  run(function* () {
    const { write, follow } = yield* twoHosts();
    const searched: string[] = [];
    yield* Effects.around({
      dispatch([id, data]: [string, any], next) {
        if (data.room) searched.push(data.room);
        return next(id, data);
      },
    });
    for (let n = 0; n < 50; n++) {
      const idle = yield* follow({ room: `idle ${n}` });
      yield* spawn(() => idle.next());
    }
    const busy = yield* follow({ room: "busy" });
    for (let n = 0; n < 5; n++) {
      yield* write(1, () => "busy");
      expect((yield* busy.next()).index).toBe(n);
    }
    expect(new Set(searched)).toEqual(new Set(["busy"]));
  }));

test("a place beyond the log is refused, since events up to it would be missed", () =>
  expect(
    run(function* () {
      yield* (yield* twoHosts()).follow({}, 0);
    }),
  ).rejects.toThrow("the log has 0 events"));
