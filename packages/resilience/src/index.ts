export { type Breaker, type BreakerOptions, createBreaker } from "./breaker.js";
export { type RetryOptions, retry } from "./retry.js";
export { TimeoutError, timeout } from "./timeout.js";
