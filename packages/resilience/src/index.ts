export type { CacheBackend, CacheEntry, CacheStats } from "./cache/backend.js";
export { cached } from "./cache/cached.js";
export { cacheKey } from "./cache/key.js";
export { memoryCache } from "./cache/memory.js";
export { type MemoryOptions, MemoryStore } from "./cache/memory-store.js";
export { CacheRegistry } from "./cache/registry.js";
export { SerializationError, type Serializer } from "./cache/serializer.js";
export { type BackoffKind, backoff } from "./failures/backoff.js";
export { type Breaker, type BreakerOptions, createBreaker } from "./failures/breaker.js";
export { fallback } from "./failures/fallback.js";
export { type RetryOptions, retry } from "./failures/retry.js";
export { TimeoutError, timeout } from "./failures/timeout.js";
export { type Concurrency, createConcurrency } from "./limits/concurrency.js";
export {
  createScheduler,
  QueueFullError,
  type Scheduler,
  type SchedulerOptions,
  type SchedulerStats,
} from "./limits/scheduler.js";
export { createThrottle, type Throttle } from "./limits/throttle.js";
export type { Rate } from "./limits/usage.js";
