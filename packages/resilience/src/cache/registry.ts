import type { CacheBackend, CacheStats } from "./backend.js";
import { memoryCache } from "./memory.js";

/**
 * Back ends by name, one of which is the default.
 * @example const caches = new CacheRegistry(); caches.register("memory", memoryCache({ maxSize: 10_000 }));
 */
export class CacheRegistry {
  private readonly backends = new Map<string, CacheBackend>();
  private chosen?: string;
  /** Made for `default` while nothing was registered. It gives way to whatever is registered later. */
  private standIn?: CacheBackend;

  /** Replaces any of the same name. */
  register(name: string, backend: CacheBackend): void {
    this.backends.set(name, backend);
  }

  /** Whether it was registered. Its entries stay. */
  unregister(name: string): boolean {
    if (this.chosen === name) this.chosen = undefined;
    return this.backends.delete(name);
  }

  get(name: string): CacheBackend | undefined {
    return this.backends.get(name);
  }

  /** The one given to `setDefault`, else the first registered, else an unbounded memory cache, listed as `memory`. */
  get default(): CacheBackend {
    const chosen = this.chosen === undefined ? undefined : this.backends.get(this.chosen);
    const registered = chosen ?? [...this.backends.values()].find((backend) => backend !== this.standIn);
    if (registered) return registered;
    this.standIn ??= memoryCache();
    this.backends.set("memory", this.standIn);
    return this.standIn;
  }

  setDefault(name: string): void {
    if (!this.backends.has(name)) {
      throw new RangeError(`No cache back end is named "${name}". Registered: ${this.list().join(", ") || "none"}`);
    }
    this.chosen = name;
  }

  /** The names, in order of registration. */
  list(): string[] {
    return [...this.backends.keys()];
  }

  async allStats(): Promise<Record<string, CacheStats>> {
    const named = [...this.backends].map(async ([name, backend]) => [name, await backend.stats()] as const);
    return Object.fromEntries(await Promise.all(named));
  }

  /** Clears every one that can be, and then rejects if one could not. */
  async clearAll(): Promise<void> {
    const outcomes = await Promise.allSettled([...this.backends.values()].map((backend) => backend.clear()));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }
}
