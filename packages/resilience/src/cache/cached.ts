import { ensure, type Operation, run, scoped, type Task, until, useScope, withResolvers } from "effection";
import { checkDuration } from "../numbers.js";
import type { CacheBackend } from "./backend.js";
import { detach } from "./detach.js";

type Store = Pick<CacheBackend, "get" | "set">;

/** A computation, and how many wait for it. */
interface Flight {
  callers: number;
  result: Operation<unknown>;
  task: Task<void>;
}

const flightsByStore = new WeakMap<Store, Map<string, Flight>>();

/** A back end that fails has nothing, and keeps nothing. */
function* forgiving<T>(request: () => Promise<T>): Operation<T | undefined> {
  try {
    return yield* until(request());
  } catch {
    return undefined;
  }
}

/** Waits for the key's computation, starting it if there is none. The last caller to leave halts it. */
function* share<T>(backend: Store, key: string, ttlMs: number, operation: () => Operation<T>): Operation<T> {
  const scope = yield* useScope();
  const flights = flightsByStore.get(backend) ?? new Map<string, Flight>();
  flightsByStore.set(backend, flights);
  const land = (): void => {
    if (flights.get(key) === flight) flights.delete(key);
  };
  const takeOff = (): Flight => {
    const { operation: result, resolve, reject } = withResolvers<unknown>();
    const task = detach(scope, function* () {
      try {
        const value = yield* scoped(operation);
        // An operation whose clean-up waits can return, with no real value, after it was halted.
        if (flights.get(key) !== flight) return;
        yield* forgiving(() => backend.set(key, value, ttlMs));
        land();
        resolve(value);
      } catch (error) {
        land();
        reject(error as Error);
      }
    });
    return { callers: 0, result, task };
  };

  let flight: Flight | undefined;
  yield* ensure(function* () {
    if (!flight || --flight.callers > 0 || flights.get(key) !== flight) return;
    land();
    yield* flight.task.halt();
  });
  flight = flights.get(key) ?? takeOff();
  flights.set(key, flight);
  flight.callers++;
  return (yield* flight.result) as T;
}

/**
 * The value stored under the key, or else the operation's, which is then stored. Errors are never stored, and a back end
 * that fails is a miss. Callers with one key share one computation, which is halted only when all of them are.
 * @example const user = yield* cached(cache, cacheKey("FetchUser", { id }), 60_000, () => fetchUser(id));
 */
export function* cached<T>(backend: Store, key: string, ttlMs: number, operation: () => Operation<T>): Operation<T> {
  checkDuration("a time to live", ttlMs);
  const entry = yield* forgiving(() => backend.get<T>(key));
  return entry ? entry.value : yield* scoped(() => share(backend, key, ttlMs, operation));
}

/** Adds the method that every back end derives from its others. */
export function withGetOrCompute(methods: Omit<CacheBackend, "getOrCompute">): CacheBackend {
  const backend: CacheBackend = {
    ...methods,
    getOrCompute: async (key, ttlMs, compute) =>
      await run(() => cached(backend, key, ttlMs, () => until(Promise.resolve(compute())))),
  };
  return backend;
}
