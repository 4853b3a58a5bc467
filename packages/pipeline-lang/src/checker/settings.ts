import type { CallOptions } from "../graph/graph.js";
import type { Setting } from "../syntax/tree.js";

const UNITS = new Map(Object.entries({ ms: 1, s: 1000, min: 60_000, h: 3_600_000, d: 86_400_000 }));
const PRIORITIES = new Map(Object.entries({ critical: 100, high: 80, normal: 50, low: 20, background: 0 }));

/** How to read one option's value. */
export interface Reader<Result = unknown> {
  /** Ends the sentence "it takes …". */
  takes: string;
  words?: readonly string[];
  /** Gives nothing for a value that the option does not take. */
  read(setting: Setting): Result | undefined;
}

function integer(text: string, least: number): number | undefined {
  const value = Number(text) + 0;
  return /^-?\d+$/.test(text) && Number.isSafeInteger(value) && value >= least ? value : undefined;
}

function milliseconds(text: string): number | undefined {
  const [, count = "", unit = ""] = /^(\d+)([a-z]+)$/.exec(text) ?? [];
  const value = Number(count) * (UNITS.get(unit) ?? 0);
  return value > 0 && Number.isSafeInteger(value) ? value : undefined;
}

const count = (least: number): Reader<number> => ({
  takes: `an Int of ${least} or more`,
  read: (setting) => (setting.kind === "number" ? integer(setting.text, least) : undefined),
});

const duration: Reader<number> = {
  takes: "a duration above zero: a whole number and ms, s, min, h or d, as in 30s",
  read: (setting) => (setting.kind === "duration" ? milliseconds(setting.text) : undefined),
};

const oneOf = <Word extends string>(...words: Word[]): Reader<Word> => ({
  takes: `one of ${words.join(", ")}`,
  words,
  read: (setting) => words.find((word) => setting.kind === "word" && setting.text === word),
});

const quoted: Reader<string> = {
  takes: 'a quoted name, as in "memory"',
  read: (setting) =>
    setting.kind === "expression" && setting.value.kind === "literal"
      ? String(setting.value.value) || undefined
      : undefined,
};

const rate: Reader<CallOptions["throttle"]> = {
  takes: "a count above zero and a duration, as in 30/1min",
  read(setting) {
    const [calls, per] = setting.kind === "rate" ? [integer(setting.count, 1), milliseconds(setting.per)] : [];
    return calls && per ? { count: calls, per } : undefined;
  },
};

const priority: Reader<number> = {
  takes: `an Int or one of ${[...PRIORITIES.keys()].join(", ")}`,
  words: [...PRIORITIES.keys()],
  read(setting) {
    if (setting.kind === "word") return PRIORITIES.get(setting.text);
    const level = setting.kind === "number" ? integer(setting.text, Number.MIN_SAFE_INTEGER) : undefined;
    return level === undefined ? undefined : Math.min(100, Math.max(0, level));
  },
};

/** Takes words, and forms such as `sliding(1s, 2s)`. */
function forms(takes: string, shapes: Record<string, Reader[]>): Reader<true> {
  const known = new Map(Object.entries(shapes));
  return {
    takes,
    words: [...known.keys()],
    read(setting) {
      const args = setting.kind === "form" ? setting.args : [];
      const shape = setting.kind === "form" || setting.kind === "word" ? known.get(setting.text) : undefined;
      return (shape?.length === args.length && args.every((arg, index) => shape[index]?.read(arg))) || undefined;
    },
  };
}

const flag: Reader<boolean> = {
  takes: "true, false or no value",
  read: (setting) => {
    const word = setting.kind === "flag" ? "true" : oneOf("true", "false").read(setting);
    return word && word === "true";
  },
};

/** Every option but `fallback`, with its name in the graph. Those without one do not reach it. */
export const READERS: ReadonlyMap<string, Reader & { key?: keyof CallOptions }> = new Map(
  Object.entries({
    retry: { ...count(0), key: "retry" },
    timeout: { ...duration, key: "timeout" },
    delay: { ...duration, key: "delay" },
    backoff: { ...oneOf("fixed", "linear", "exponential"), key: "backoff" },
    on_error: { ...oneOf("propagate", "skip", "log", "wrap"), key: "onError" },
    cache: { ...duration, key: "cache" },
    cache_backend: { ...quoted, key: "cacheBackend" },
    throttle: { ...rate, key: "throttle" },
    concurrency: { ...count(1), key: "concurrency" },
    priority: { ...priority, key: "priority" },
    lazy: flag,
    batch: count(1),
    batch_timeout: duration,
    checkpoint: duration,
    window: forms("tumbling(5s), sliding(10s, 5s) or count(100)", {
      tumbling: [duration],
      sliding: [duration, duration],
      count: [count(1)],
    }),
    join: forms("zip, combine_latest or buffer(5s)", { zip: [], combine_latest: [], buffer: [duration] }),
  } as const),
);
