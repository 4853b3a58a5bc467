export { type ConformanceOptions, checkConformance } from "./run/check-conformance.js";
export type { ConformanceReport, RuleResult } from "./run/report.js";
