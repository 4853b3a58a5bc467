const FIELDS = ["name", "code", "errcode", "syscall"] as const;
const MOST_FRAMES = 12;
const MOST_CAUSES = 4;

function framesOf({ stack, message }: Error): string[] {
  // The stack opens with the message, whose own lines may look like frames. If that cannot be found, none is safe.
  const start = typeof stack === "string" ? stack.indexOf(`${message}\n    at `) : -1;
  if (start < 0) return [];
  const lines = (stack as string).slice(start + String(message).length + 1).split("\n", MOST_FRAMES);
  return lines.filter((line) => line.startsWith("    at ")).map((line) => line.slice(7, 300));
}

/** What the log may hold of an error: its kind and where it arose. Its message may quote a turn or a password. */
export function outline(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { name: typeof error };
  const labels = FIELDS.map((field) => [field, Reflect.get(error, field)]).filter(
    ([, value]) => typeof value === "number" || (typeof value === "string" && /^\w{1,48}$/.test(value)),
  );
  return {
    ...Object.fromEntries(labels),
    at: framesOf(error),
    ...(error.cause !== undefined && depth < MOST_CAUSES && { cause: outline(error.cause, depth + 1) }),
  };
}
