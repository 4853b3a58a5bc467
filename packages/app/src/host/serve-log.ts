import { Console } from "node:console";
import type { HttpOptions } from "@earthcloud/http";
import type { LogRecord } from "@earthcloud/pipeline";

const LEVELS = ["debug", "info", "warn", "error", "silent"];
const MOST_UNREAD_BYTES = 8 * 2 ** 20;
/** JSON leaves these as they are, and a terminal may act on them. */
const UNESCAPED = /[\u007f-\u009f\u2028\u2029]/g;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * Writes pipelines' records as lines of the server's log. Someone asked for each of them, so unless a level is set,
 * `info` is written too.
 */
export function pipelineLog({ logLevel = "info", logTo }: Partial<HttpOptions>): (record: LogRecord) => void {
  const standardError = new Console(process.stderr);
  return ({ level, message, module, data, tags }) => {
    if (LEVELS.indexOf(level) < LEVELS.indexOf(logLevel)) return;
    const fields = { level, time: new Date().toISOString(), pid: process.pid, source: "pipeline", module, data, tags };
    const line = JSON.stringify({ ...fields, msg: message }).replace(UNESCAPED, escaped);
    if (logTo) logTo.write(`${line}\n`);
    else if (process.stderr.writableLength < MOST_UNREAD_BYTES) standardError.log("%s", line);
  };
}
