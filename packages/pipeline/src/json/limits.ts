/** What a JSON pipeline may ask for. `docs/json-pipelines.md` states each of these. */
export const limits = {
  sourceLength: 5_000_000,
  stages: 10_000,
  /** Of the file, and of any value that a stage is given. */
  jsonDepth: 128,
  trycatchDepth: 32,
  retries: 100,
  retryDelayMs: 3_600_000,
  /** Stages started by one outermost trycatch, which nested retries would otherwise multiply. */
  stageRuns: 20_000,
  /** A value counts one for each item, field and character. */
  valueSize: 32_000_000,
  expressionLength: 20_000,
  queryWork: 100_000_000,
  queryMs: 5000,
  schemaMs: 500,
  urlLength: 65_536,
  responseBytes: 10 * 1024 * 1024,
  redirects: 10,
  timeoutMs: 3_600_000,
} as const;
