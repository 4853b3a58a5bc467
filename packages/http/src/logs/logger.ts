import { Console } from "node:console";
import { type DestinationStream, type Logger, pino } from "pino";
import type { Settings } from "../options.js";

const MOST_UNREAD_BYTES = 8 * 2 ** 20;

/** Standard error, in one write for each turn of the event loop. If nobody reads it, lines are dropped and counted. */
function standardError(reportLoss: (lines: number) => void): DestinationStream {
  // A console, unlike the bare stream, survives a closed pipe.
  const output = new Console(process.stderr);
  let waiting = "";
  let dropped = 0;
  const flush = (): void => {
    output.log("%s", waiting.slice(0, -1));
    waiting = "";
    const lost = dropped;
    dropped = 0;
    if (lost > 0) reportLoss(lost);
  };
  return {
    write(line) {
      if (process.stderr.writableLength > MOST_UNREAD_BYTES) dropped++;
      else {
        if (!waiting) setImmediate(flush);
        waiting += line;
      }
    },
  };
}

/** JSON lines. */
export function createLogger({ logLevel, logTo }: Settings): Logger {
  const log: Logger = pino(
    { level: logLevel, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
    logTo ?? standardError((dropped) => log.warn({ dropped }, "Log lines were dropped, as nothing was reading them.")),
  );
  return log;
}
