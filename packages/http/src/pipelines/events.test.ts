import { run, sleep } from "effection";
import { expect, it } from "vitest";
import { follow } from "./events.js";

it("gives a whole burst to a reader who keeps up, and the first 100 events to one who does not", () =>
  run(function* () {
    let emit = (_: any) => {};
    const events = yield* follow({
      subscribe(listener) {
        emit = listener;
        return () => {};
      },
    });
    const burst = () => Array.from({ length: 300 }, (_, n) => emit({ n }));
    function* lastOf(count: number) {
      for (let n = 1; n < count; n++) yield* events.next();
      return (yield* events.next()).value.data;
    }
    burst();
    expect(yield* lastOf(300)).toEqual({ n: 299 });
    burst();
    yield* sleep(1);
    yield* sleep(1);
    emit({ n: "later" });
    expect(yield* lastOf(101)).toEqual({ n: "later" });
  }));
