export { instruments } from "./metrics.js";
export { Parse } from "./parse.js";
export { Realize } from "./realize.js";
export { Route } from "./route.js";
export { type TargetAnswer, type TargetInput, targetAgent } from "./target.js";
export { EventDraft, Trail, TrailExport, TrailPayload, TrailRecord } from "./trail.js";
