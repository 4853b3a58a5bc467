import type { IncomingHttpHeaders } from "node:http";
import type { Operation, Stream } from "effection";
import type { WebSocket } from "ws";
import type { z } from "zod";
import type { Role } from "../access/keys.js";

interface Described<Input extends z.ZodObject> {
  method: "GET" | "POST" | "PUT" | "DELETE";
  /** With `{name}` for a parameter. */
  path: string;
  summary: string;
  /** The path's parameters together with the body of a POST or PUT, or the query of anything else. */
  input: Input;
  /** The answer; of a stream, each frame's `data`. */
  output: z.ZodType;
  /** The bodies of other statuses, which `run` gives as an `Answer`. Errors that it throws need no entry. */
  answers?: Record<number, z.ZodType>;
  /** Whether `run` may give a string instead, which is sent as plain text. */
  alsoText?: boolean;
  /** Whether its work goes on after the caller has left. That of a PUT or DELETE always does. */
  acts?: boolean;
  /** Whether `run` seldom leaves a task, resource or context behind. It then gets no scope of its own, which is much quicker. */
  tidy?: boolean;
  /** Whether it takes bodies as Constellation does: gzipped, of any content type, or none. `run` checks them. */
  lenient?: boolean;
  /** The field of `input` that the whole body is. */
  bodyIs?: string;
  /** The field of `input` that a `text/plain` body is. */
  textIs?: string;
  /** Whether callers without a key are let in too. They have places of their own. */
  guests?: boolean;
}

/** What `run` returns to answer with another status than 200. */
export class Answer {
  constructor(
    readonly status: number,
    readonly body: unknown,
  ) {}
}

/** What a route may know of the request besides its input. */
export interface Call {
  headers: IncomingHttpHeaders;
  role: Role | undefined;
}

/** One server-sent event. Its `data` is sent as JSON; with none, it only moves the id that a reader resumes from. */
export interface Frame {
  id?: string;
  event?: string;
  data: unknown;
}

export interface JsonRoute<Input extends z.ZodObject = z.ZodObject> extends Described<Input> {
  stream?: undefined;
  run(input: z.output<Input>, call: Call): Operation<unknown>;
}

/** A failure while subscribing is an ordinary error answer. A later one is sent as a last frame, `event: error`. */
export interface StreamRoute<Input extends z.ZodObject = z.ZodObject> extends Described<Input> {
  stream: "text/event-stream";
  run(input: z.output<Input>, call: Call): Stream<Frame, unknown>;
}

/** The socket comes paused, and is closed when `run` returns. `run` is halted when the socket closes. */
export interface SocketRoute<Input extends z.ZodObject = z.ZodObject> extends Described<Input> {
  stream: "websocket";
  /** The most that a client's message may hold. */
  frameBytes: number;
  run(input: z.output<Input>, call: Call, socket: WebSocket): Operation<void>;
}

/** One route: the server and the OpenAPI document are both made from these. */
export type Route<Input extends z.ZodObject = z.ZodObject> = JsonRoute<Input> | StreamRoute<Input> | SocketRoute<Input>;

export const route = <Input extends z.ZodObject>(definition: Route<Input>): Route => definition as unknown as Route;

export const hasBody = ({ method }: Route): boolean => method === "POST" || method === "PUT";
