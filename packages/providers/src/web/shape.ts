import type { z } from "zod";

/** A service's answer, if it has the form that the service documents. */
export function expectShape<Schema extends z.ZodType>(schema: Schema, answer: unknown): z.output<Schema> {
  const checked = schema.safeParse(answer);
  if (!checked.success) throw new Error(`its answer has no valid '${checked.error.issues[0]?.path.join(".")}'`);
  return checked.data;
}
