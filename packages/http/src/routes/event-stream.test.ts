import { once } from "node:events";
import { get } from "node:http";
import { createScope, resource, suspend } from "effection";
import { fastify } from "fastify";
import { afterAll, expect, it, vi } from "vitest";
import { z } from "zod";
import { mount } from "./mount.js";
import { type Frame, route } from "./route.js";

let next: () => Frame | undefined;
const report = vi.fn();
const [scope, destroy] = createScope();
const app = fastify({ forceCloseConnections: true });
const frames = route({
  method: "GET",
  path: "/frames",
  summary: "Frames",
  stream: "text/event-stream",
  input: z.object({}),
  output: z.unknown(),
  run: () =>
    resource((provide) =>
      provide({
        *next() {
          return { done: false, value: next() ?? ((yield* suspend()) as never) };
        },
      }),
    ),
});
mount(app, [frames], scope, report);
const url = `${await app.listen({ port: 0, host: "127.0.0.1" })}/frames`;
afterAll(() => destroy().then(() => app.close()));

it("keeps line breaks out of fields, and ends a failed stream with an error frame", async () => {
  next = vi
    .fn((): Frame => {
      throw new Error("secret");
    })
    .mockReturnValueOnce({ id: "1\ndata: 2", data: "a\nb" });
  expect(await (await fetch(url)).text()).toMatch(
    /^: open\n\nid: 1 data: 2\ndata: "a\\nb"\n\nevent: error\ndata: \{"error":"internal_error"(?!.*secret).*\n\n$/,
  );
  expect(report.mock.calls[0]?.[0]).toEqual(new Error("secret"));
});

it("asks for no more frames than a reader takes", async () => {
  let made = 0;
  const data = "x".repeat(2 ** 20);
  next = () => (made++ < 200 ? { data } : undefined);
  const [answer] = await once(get(url), "response");
  const before = made;
  expect(before).toBeLessThan(100);
  answer.resume();
  await vi.waitFor(() => expect(made).toBeGreaterThan(before), 20_000);
  answer.destroy();
});

it("sends a heartbeat while there is nothing to say", async () => {
  next = () => undefined;
  vi.useFakeTimers({ toFake: ["setInterval"] });
  const [answer] = await once(get(url), "response");
  await once(answer, "data");
  vi.advanceTimersByTime(15_000).useRealTimers();
  expect(String(await once(answer, "data"))).toBe(":\n\n");
  answer.destroy();
});
