import { randomUUID } from "node:crypto";
import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import type { AgentMessage } from "@earthcloud/protocol";
import { createProtocolServer } from "@earthcloud/protocol-server";
import { type Operation, race, resource, sleep, spawn, type Task, useScope, withResolvers } from "effection";
import { decode, encode, unreadable } from "../network/codec.js";
import { checkCount, HIGH_WATER_BYTES } from "../network/limits.js";
import { answer } from "./answer.js";
import { type Received, useBus } from "./bus.js";
import { createJoiner, Frame, HEADER, type Joiner } from "./frames.js";
import { meetingOf, type NatsOptions, subjectOf } from "./options.js";

const BEAT_MS = 1000;

export interface NatsAgentOptions extends NatsOptions {
  /** The most calls that this worker runs at once, 1,000 by default. Others wait, or go to another worker. */
  concurrency?: number;
  /** How long the calls in hand may go on once the scope ends; 30,000 by default. */
  drainMs?: number;
}

interface Held {
  host: string;
  join: Joiner;
  task?: Task<void>;
}

/**
 * Joins the agent's queue group. When the scope ends, it takes no more calls and finishes those that it has.
 * Handlers inherit this scope's context. If the server denies it its subjects, the scope fails.
 * @example yield* useNatsAgent(implementAgent(Tides, handlers), { url: "nats://127.0.0.1:4222" });
 */
export function useNatsAgent<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  options: NatsAgentOptions,
): Operation<void> {
  return resource(function* (provide) {
    const { concurrency = 1000, drainMs = 30_000 } = options;
    checkCount("concurrency", concurrency, 1);
    checkCount("drainMs", drainMs, 0);
    const meeting = meetingOf(options);
    const subject = subjectOf(meeting, implementation.id);
    const inbox = `${subject}.worker.${randomUUID()}`;
    const server = createProtocolServer(implementation);
    const bus = yield* useBus(meeting);
    const scope = yield* useScope();
    /** By the subject that the claim gave to the call. */
    const calls = new Map<string, Held>();
    const drained = withResolvers<void>();
    let draining = false;
    let running = 0;
    let claims = 0;
    let unflushed = 0;

    const hasRoom = (): boolean => !draining && running < concurrency;

    function drop(address: string): void {
      const task = calls.get(address)?.task;
      calls.delete(address);
      task?.halt().catch(() => {});
    }

    function* serve(host: string, request: unknown): Operation<void> {
      try {
        yield* answer(server, implementation.id, request, function* (message: AgentMessage) {
          const bytes = Buffer.from(encode(message, meeting.maxMessageBytes));
          bus.send(host, bytes);
          unflushed += bytes.length;
          if (unflushed < HIGH_WATER_BYTES) return;
          unflushed = 0;
          yield* bus.flush();
        });
      } catch {
        // It costs no other call. The host's next probe finds this one gone.
      }
    }

    function start(address: string, held: Held, request: unknown): void {
      function end(): void {
        calls.delete(address);
        if (--running === 0 && draining) drained.resolve();
      }
      running++;
      held.task = scope.run(() => serve(held.host, request));
      held.task.then(end, end);
    }

    /** Gives the request once it is whole. One that is too large is refused by its id, which its first piece shows. */
    function requestIn(held: Held, piece: Buffer): unknown {
      try {
        const text = held.join(piece);
        return text === undefined ? undefined : decode(text);
      } catch {
        return unreadable(piece.toString("utf8", HEADER, 400), `it is over ${meeting.maxMessageBytes} bytes`);
      }
    }

    function takePiece({ subject: address, reply, data }: Received): void {
      const held = calls.get(address) ?? { host: reply, join: createJoiner(meeting.maxMessageBytes) };
      if (held.task) return;
      calls.set(address, held);
      const request = requestIn(held, data);
      if (typeof request !== "object" || request === null || !("id" in request)) return;
      if (hasRoom()) start(address, held, request);
      else {
        drop(address);
        bus.signal(held.host, Frame.declined);
      }
    }

    function hear(frame: Received): void {
      const { kind, subject: address, reply } = frame;
      if (kind === Frame.piece) takePiece(frame);
      else if (kind === Frame.cancel || (kind === Frame.nobody && bus.isSettled())) drop(address);
      else if (kind === Frame.probe && !calls.get(address)?.task) {
        drop(address);
        bus.signal(reply, Frame.gone);
      }
    }

    function claim({ kind, reply }: Received): void {
      if (kind === Frame.offer && hasRoom()) bus.signal(reply, Frame.claim, `${inbox}.${claims++}`);
    }

    /** It also finds the calls whose host has gone, or has given them up. */
    function beat(): void {
      for (const [address, { host }] of calls) bus.signal(host, Frame.alive, address);
    }

    const deafen = bus.listen(`${inbox}.*`, hear);
    const leave = bus.listen(`${subject}.offer`, claim, "workers");
    const timer = setInterval(beat, BEAT_MS);
    try {
      yield* spawn(function* () {
        throw yield* bus.failed;
      });
      yield* bus.flush();
      yield* provide();
    } finally {
      draining = true;
      leave();
      try {
        if (running > 0) yield* race([drained.operation, sleep(drainMs)]);
        deafen();
        // Calls that were on their way are declined meanwhile.
        yield* bus.flush();
      } finally {
        clearInterval(timer);
      }
    }
  });
}
