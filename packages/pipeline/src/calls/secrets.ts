import { inspect } from "node:util";
import type { Redact } from "../json/templates/redact.js";
import type { LogRecord } from "../modules/module.js";

/** A module may log anything. What is not JSON is logged as text, in which a secret can be found. */
function plain(data: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(data, (_, value) => (value instanceof Error ? inspect(value) : value)));
  } catch {
    return inspect(data, { maxStringLength: null });
  }
}

/** A module's log record with every secret hidden. */
export function redacted(record: LogRecord, redact: Redact): LogRecord {
  const { message, data, tags } = record;
  return {
    ...record,
    message: redact(String(message)),
    ...(data !== undefined && { data: redact(plain(data)) }),
    ...(tags && { tags: redact(tags) }),
  };
}
