export { type Client, createClient } from "./client.js";
export type { ClientOptions } from "./connection.js";
export { ClientError } from "./error.js";
export type { EventFilter, ParseAnswer, TrailRecord, TrailSummary, TurnAnswer } from "./types.js";
