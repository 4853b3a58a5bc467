import type { GlyphRequest } from "@earthcloud/glyphir";
import { Appended, Erased, Events, type LoggedEvent, Parsed, Recorded, Stored } from "./answers.js";
import { ask } from "./call.js";
import type { Connection } from "./connection.js";

/** Letters alone, so that a server which masks personal data takes no part of it for a number. */
export const freshWord = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(20)), (byte) => String.fromCharCode(97 + (byte % 26))).join("");

/** An id that nobody else has. Only such ids are written to or erased by, never one that the server gave. */
export const freshId = (): string => `conformance-${freshWord()}`;

export type OwnRequest = GlyphRequest & { request_id: string; trail_id: string };

/** A turn in a trail of its own. It asks for no canonical, which a server need not be able to make. */
export function requestOf(text = "Where is my order?", options: GlyphRequest["options"] = {}): OwnRequest {
  return { request_id: freshId(), trail_id: freshId(), turn: { text }, options: { canonical: false, ...options } };
}

export const say = (server: Connection, request: GlyphRequest): Promise<Recorded> =>
  ask(server, "POST /v1/parse", Recorded, { request });

/** The block of a text, which is not recorded. */
export async function blockOf(server: Connection, text?: string): Promise<Parsed["glyphir_block"]> {
  const request = requestOf(text, { write_trail: false });
  return (await ask(server, "POST /v1/parse", Parsed, { request })).glyphir_block;
}

export async function append(server: Connection, trail: string, fields = {}, payload?: object): Promise<LoggedEvent> {
  const body = { trail_event: { type: "conformance", ...fields }, payload };
  return (await ask(server, `POST /v1/trails/${trail}/events`, Appended, body)).trail_event;
}

/** Appends one after another, each event with a payload. */
export async function appendSome(server: Connection, trail: string, count: number): Promise<LoggedEvent[]> {
  const events: LoggedEvent[] = [];
  while (events.length < count) events.push(await append(server, trail, {}, { text: freshWord() }));
  return events;
}

export const eventsIn = async (server: Connection, trail: string): Promise<LoggedEvent[]> =>
  (await ask(server, `GET /v1/events?trail_id=${trail}`, Events)).events;

export const idsOf = (events: LoggedEvent[]): string[] => events.map(({ event_id }) => event_id);

export const recordOf = (server: Connection, { event_id }: LoggedEvent): Promise<Stored> =>
  ask(server, `GET /v1/events/${encodeURIComponent(event_id)}?salt=true`, Stored);

export const erase = (server: Connection, by: "event_id" | "trail_id" | "card_id", ownId: string): Promise<Erased> =>
  ask(server, `DELETE /v1/payloads?${by}=${ownId}`, Erased);
