export { type Problem, type Verification, verifyStore } from "./audit/verify-store.js";
export { type Copied, copyStore } from "./copy/copy-store.js";
export { loadSigningKey } from "./keys/load-signing-key.js";
export type { SigningKey } from "./keys/signing-key.js";
export { type TrailHandlers, useTrail } from "./log/use-trail.js";
export { databaseStore } from "./store/database-store.js";
export { memoryStore } from "./store/memory-store.js";
export type { TrailStore } from "./store/port.js";
