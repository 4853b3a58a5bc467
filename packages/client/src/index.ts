export { type Client, createClient } from "./client.js";
export type { ClientOptions } from "./connection.js";
export { ClientError } from "./error.js";
export type { Health, Metrics } from "./monitoring.js";
export type { RunEvents } from "./pipelines/follow.js";
export type { CanaryState, Diagnostic, Execution, PipelineGraph, RunEvent, RunResult } from "./pipelines/types.js";
export type { AgentStats, TurnStats } from "./stats.js";
export type { EventFilter, ParseAnswer, TrailRecord, TrailSummary, TurnAnswer } from "./types.js";
