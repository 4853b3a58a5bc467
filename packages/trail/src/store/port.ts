import type { Operation } from "effection";
import type { Columns } from "./columns.js";

export interface EventRow {
  index: number;
  /** The event in RFC 8785 JSON: exactly what was hashed. */
  body: string;
  columns: Columns;
}

/** An event's part of the tree. It is kept apart from the event, so that it can name an event that is missing. */
export interface Leaf {
  eventId: string;
  /** The roots of the complete subtrees that end here, from the leaf upwards. */
  hashes: string[];
  seal: string;
}

export interface Payload {
  salt: string;
  body: string;
  /** The index of the erasure event. Salt and body are blank once this is set. */
  erasedBy: number | null;
}

export interface Query {
  where?: Partial<Columns>;
  /** A folded tag, which the column `lang` must equal or continue with further subtags. */
  lang?: string;
  /** Bounds on `time_ms`: `since` is included and `until` is not. */
  since?: number;
  until?: number;
  /** Bounds on the index, both exclusive. */
  after?: number;
  before?: number;
  order?: "asc" | "desc";
  limit: number;
}

/** The events of type `turn` between two indexes, both exclusive, and from `since` to before `until`. */
export type TurnQuery = Required<Pick<Query, "since" | "until" | "after" | "before">> & { stepMs: number };

/** `step` is the number of whole steps between `since` and the events' time. */
export type TurnCount = [step: number, lang: string | null, intent: string | null, count: number];

export type Ids = Partial<Record<"event_id" | "request_id" | "trail_id", readonly string[]>>;

/** One state of a store. Whatever is asked for and missing is left out of the answer. */
export interface Snapshot {
  /** The latest signed checkpoint. */
  checkpoint(): Operation<string | undefined>;
  /** By index. */
  events(query: Query): Operation<EventRow[]>;
  /** For each id, the last event that has it, by index. */
  latest(ids: Ids): Operation<EventRow[]>;
  leaves(indexes: readonly number[]): Operation<Map<number, Leaf>>;
  payload(index: number): Operation<Payload | undefined>;
  /** How many matching events below index `before` have a payload that is not erased. */
  countPayloads(where: Partial<Columns>, before: number): Operation<number>;
  /** In any order. A combination may come more than once. */
  countTurns(query: TurnQuery): Operation<TurnCount[]>;
  /** The lowest index above `after` that has a row of any kind. */
  nextIndex(after: number): Operation<number | undefined>;
}

export interface Entry {
  event: EventRow;
  leaf: Leaf;
  payload?: Payload;
}

/** What one commit does. */
export interface Change {
  entries: Entry[];
  checkpoint: string;
  /** Blanks the payloads of the matching events, in the name of the erasure event at index `by`. */
  erase?: { where: Partial<Columns>; by: number };
}

/** Where a log is kept. A store holds rows and knows nothing of hashes or keys; any number of logs may share it. */
export interface TrailStore {
  /** A store may run `body` again, so it must have no effects. */
  read<T>(body: (snapshot: Snapshot) => Operation<T>): Operation<T>;
  /**
   * Applies the change that `plan` gives, all or nothing, with no other write since its snapshot, and answers once
   * that is durable. A store may run `plan` again, so it must have no effects.
   */
  write<T>(plan: (snapshot: Snapshot) => Operation<{ change?: Change; result: T }>): Operation<T>;
  /** Drops whatever copies of erased payloads remain. */
  purge(): Operation<void>;
  /** Describes any damage beneath the rows. */
  check(): Operation<string[]>;
}
