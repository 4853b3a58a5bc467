import type { LogRecord } from "../modules/module.js";

const CONTROLS = /[\p{Cc}\u2028\u2029]/gu;

/** Writes one line to standard error, in which users' text can neither start another line nor steer a terminal. */
export function logToStandardError({ level, message, module, data, tags }: LogRecord): void {
  const parts = [
    `[${level}]`,
    module && `${module}:`,
    message,
    JSON.stringify(data),
    tags?.length && `(${tags.join(", ")})`,
  ];
  const line = parts.filter(Boolean).join(" ");
  console.error(
    "%s",
    line.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}
