export { type Checkpoint, openCheckpoint } from "./checkpoint.js";
export { eventHash } from "./event-hash.js";
export { payloadHash } from "./export-format.js";
export { verifyConsistency, verifyInclusion } from "./proofs.js";
export { type ExportVerification, verifyExport } from "./verify-export.js";
