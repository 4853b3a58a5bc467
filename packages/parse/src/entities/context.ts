import type { Slot } from "@earthcloud/glyphir";
import type { Span } from "@earthcloud/language";

/** What the words of a turn are read against. */
export interface EntityContext {
  /** The sentences in text order, each with its BCP 47 language. */
  sentences: readonly (Span & { lang: string })[];
  /** What "tomorrow" and "in an hour" count from. */
  now: Date;
  /** An IANA time zone. The zone of the process plays no part. */
  timeZone: string;
}

/** A slot that is recognised by its form, whatever the intent. */
export interface Entity extends Span {
  type: string;
  resolved: NonNullable<Slot["resolved"]>;
}
