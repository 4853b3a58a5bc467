import { monotonicFactory } from "ulid";

const ulid = monotonicFactory();

/** As `glyphir` makes them. Importing that at run time would put zod in every page that uses the client. */
export const newId = (prefix: "req" | "evt"): string => `${prefix}_${ulid()}`;
