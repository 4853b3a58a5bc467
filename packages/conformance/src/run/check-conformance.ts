import { Inapplicable, Silence, Untested } from "../probe/expect.js";
import { strengthOf } from "../probe/rule.js";
import { connectionOf, reach } from "./reach.js";
import { type ConformanceReport, detailOf, type RuleResult, reportOf } from "./report.js";
import { rulesOf } from "./rules.js";

/** After so many rules in a row without an answer, the server is taken to be gone. */
const MAX_SILENCES = 3;

export interface ConformanceOptions {
  /** The server's address: what comes before `/v1`. */
  url: string;
  /** A bearer key that may read, write and erase. */
  token?: string;
  /** Rule ids, or `HTTP` or `TRAIL` for a whole specification. Default: every rule. */
  only?: readonly string[];
  /** For an answer to begin, and again for it to end. Default 30,000. */
  timeoutMs?: number;
  /** Called once the options are found good, before the first request. */
  onStart?(url: string): void;
  /** Called as each rule ends. */
  onResult?(result: RuleResult): void;
}

/**
 * Tries the rules of the HTTP and trail specifications on a server. It appends events, which stay for ever, to trails
 * of its own, and erases only payloads that it wrote. It throws for bad options alone: all else is in the report.
 * @example const { ok, results } = await checkConformance({ url: "http://127.0.0.1:8080", token });
 */
export async function checkConformance(options: ConformanceOptions): Promise<ConformanceReport> {
  const { url, token, only, timeoutMs = 30_000, onStart, onResult } = options;
  const server = connectionOf(url, token, timeoutMs);
  const rules = rulesOf(only);
  onStart?.(server.url);

  let stopped = await reach(server).then(
    () => undefined,
    (error) => detailOf(error, token),
  );
  let untested: string | undefined;
  let silences = 0;
  const results: RuleResult[] = [];
  for (const rule of rules) {
    const { id, statement } = rule;
    const result: RuleResult = { id, strength: strengthOf(statement), statement, outcome: "skip" };
    if ("unseen" in rule) result.detail = `Not visible from outside. ${rule.unseen}`;
    else if (stopped) result.detail = "The server could not be tested.";
    else {
      try {
        await rule.check(server);
        result.outcome = "pass";
        silences = 0;
      } catch (error) {
        result.detail = detailOf(error, token);
        if (error instanceof Untested) untested ??= result.detail;
        else if (!(error instanceof Inapplicable)) result.outcome = "fail";
        silences = error instanceof Silence ? silences + 1 : 0;
        if (silences === MAX_SILENCES) stopped = `The server stopped answering. ${result.detail}`;
      }
    }
    results.push(result);
    onResult?.(result);
  }
  return reportOf(server.url, results, stopped ?? untested);
}
