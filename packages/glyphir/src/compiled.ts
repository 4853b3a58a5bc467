import { z } from "zod";

/** Compiling takes milliseconds, which a command that checks a few values would never win back. */
const USES_BEFORE_COMPILING = 100;

const known = new WeakMap<z.ZodType, { uses: number; schema: z.ZodType }>();

/** The schema, or once it has been asked for often, its compiled twin, which gives the same values and issues. */
export function quickened<Schema extends z.ZodType>(schema: Schema): Schema {
  let entry = known.get(schema);
  if (!entry) {
    entry = { uses: 0, schema };
    known.set(schema, entry);
  }
  if (++entry.uses === USES_BEFORE_COMPILING && !z.config().jitless) entry.schema = z.compile(schema);
  return entry.schema as Schema;
}
