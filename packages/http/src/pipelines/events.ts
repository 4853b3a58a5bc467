import type { RunEvent } from "@earthcloud/pipeline";
import type { PipelineService } from "@earthcloud/pipeline/service";
import { action, type Operation, resource, type Stream } from "effection";
import type { WebSocket } from "ws";
import { z } from "zod";
import { type Frame, type Route, route } from "../routes/route.js";

const BUFFERED_EVENTS = 100;
const UNSENT_BYTES = 64 * 2 ** 10;

const Filter = z.object({ executionId: z.string().max(256).optional() });
const Event = z.object({
  type: z.enum([
    "execution:start",
    "execution:complete",
    "execution:cancelled",
    "module:start",
    "module:complete",
    "module:failed",
  ]),
  executionId: z.string(),
  timestamp: z.number().describe("Milliseconds since 1970."),
  dagName: z.string().optional(),
  succeeded: z.boolean().optional(),
  durationMs: z.number().optional(),
  moduleId: z.string().optional(),
  moduleName: z.string().optional(),
  error: z.string().optional(),
});

/**
 * The events from now on. One run may give hundreds before any reader can have a turn, so the buffer is cut to size
 * only once the reader has had one.
 */
export function follow(service: Pick<PipelineService, "subscribe">, executionId?: string): Stream<Frame, never> {
  return resource(function* (provide) {
    const waiting: RunEvent[] = [];
    let wake: (() => void) | undefined;
    let cutting: NodeJS.Immediate | undefined;
    const cut = (): void => {
      waiting.splice(BUFFERED_EVENTS);
      cutting = undefined;
    };
    const unsubscribe = service.subscribe((event) => {
      if (executionId && event.executionId !== executionId) return;
      if (waiting.push(event) > BUFFERED_EVENTS) cutting ??= setImmediate(cut);
      wake?.();
    });
    const arrival = (): Operation<void> =>
      action((resolve) => {
        wake = () => {
          wake = undefined;
          resolve();
        };
        return () => {};
      });
    try {
      yield* provide({
        *next() {
          while (waiting.length === 0) yield* arrival();
          return { done: false, value: { data: waiting.shift() } };
        },
      });
    } finally {
      unsubscribe();
      clearImmediate(cutting);
    }
  });
}

const sent = (socket: WebSocket, text: string): Operation<void> =>
  action((resolve) => {
    socket.send(text, () => resolve());
    return () => {};
  });

/** What runs are doing, over a WebSocket and as server-sent events. */
export const executionEventRoutes = (service: PipelineService): Route[] => [
  route({
    method: "GET",
    path: "/api/v1/executions/events",
    summary: "Follow this host's runs over a WebSocket",
    stream: "websocket",
    frameBytes: 4096,
    input: Filter,
    output: Event,
    *run({ executionId }, _, socket): Operation<void> {
      const events = yield* follow(service, executionId);
      socket.resume();
      while (true) {
        const text = JSON.stringify((yield* events.next()).value.data);
        if (socket.bufferedAmount < UNSENT_BYTES) socket.send(text);
        else yield* sent(socket, text);
      }
    },
  }),
  route({
    method: "GET",
    path: "/api/v1/executions/stream",
    summary: "Follow this host's runs as server-sent events",
    stream: "text/event-stream",
    input: Filter,
    output: Event,
    run: ({ executionId }) => follow(service, executionId),
  }),
];
