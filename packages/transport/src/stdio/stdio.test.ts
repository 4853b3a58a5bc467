import { PassThrough, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { dispatch } from "@earthcloud/agent";
import { run, scoped, sleep, spawn } from "effection";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outcome } from "../compliance/harness.js";
import { installAgentTransport } from "../index.js";
import { createInbox } from "../network/flow.js";
import { stdioTransport } from "./index.js";
import { splitLines } from "./lines.js";
import { readMessages, writeMessages } from "./pipes.js";

const fixture = (name) => fileURLToPath(new URL(`../../fixtures/${name}.js`, import.meta.url));
const node = (args, options?) =>
  stdioTransport({ command: process.execPath, arguments: args, stderr() {}, ...options });
const lab = (options?, install?) => installAgentTransport("lab", node([fixture("lab")], options), install);
const call = (name, data?): any => outcome(dispatch(`lab.${name}`, data));

test("[WIRE-43] weakness 1: what a handler prints goes to stderr, and fails no call", async () => {
  let shown = "";
  await run(function* () {
    yield* lab({ stderr: (text) => (shown += text) }, { reconnect: false });
    expect(yield* call("print")).toBe("printed");
    while (!shown.includes("written")) yield* sleep(5);
  });
  for (const text of ["logged\n", "raw line\n", "raw start\n"]) expect(shown).toContain(text);
});

test("weakness 3: a crashed child fails its call with its exit code and stderr, and is restarted", () =>
  run(function* () {
    yield* lab({}, { reconnectWaitMs: 60_000 });
    const pid = yield* call("pid");
    const error = yield* call("crash");
    expect(error).toMatchObject({ name: "ConnectionError", code: "unavailable" });
    expect(error.cause.message).toMatch(/exited with code 3.*\nout of cheese$/);
    expect(yield* call("pid")).toSatisfy((next) => next > 0 && next !== pid);
  }));

test("weakness 3: writing to a child that has closed its input does not crash the host", () =>
  run(function* () {
    const transport = yield* node(["-e", "fs.closeSync(0); console.log(1); setInterval(() => {}, 1e3)"], {
      graceMs: 10,
    })();
    const inbox = yield* transport.receive;
    expect((yield* inbox.next()).value).toBe(1);
    for (let sent = 0; sent < 3; sent++) yield* transport.send("x".repeat(2 << 20) as any);
  }));

test.each([
  [{ command: "earthcloud-no-such-program" }, /'earthcloud-no-such-program' could not start: .*ENOENT/],
  [{ arguments: ["-e", "throw new Error(process.env.WHY)"], env: { WHY: "no tides" } }, /code 1[\s\S]*Error: no tides/],
])("a child that cannot start says why: %j", (options, why) => expect(run(() => lab(options))).rejects.toThrow(why));

test("[WIRE-45] weaknesses 3 and 12: a frozen child misses its heartbeats, and SIGTERM escalates to SIGKILL", () =>
  run(function* () {
    const pid = yield* scoped(function* () {
      yield* lab({ graceMs: 100 }, { heartbeatMs: 500, reconnect: false });
      const pid = yield* call("pid");
      expect((yield* call("freeze")).cause.message).toContain("heartbeat");
      return pid;
    });
    const isAlive = () => {
      try {
        return process.kill(pid, 0);
      } catch {
        return false;
      }
    };
    for (let tries = 0; tries < 1000 && isAlive(); tries++) yield* sleep(10);
    expect(isAlive()).toBe(false);
  }));

test("[WIRE-31] weaknesses 6 and 11: a message too large or too deep, and a handler's failing task, cost only their own call", () =>
  run(function* () {
    yield* lab({ maxMessageBytes: 100_000 }, { reconnect: false });
    expect((yield* call("echo", "x".repeat(100_000))).message).toContain("over the limit of 100000");
    expect((yield* call("repeat", 1_000_000)).message).toContain("over the limit of 100000");
    expect((yield* call("repeat", 17 << 20)).message).toContain("could not be sent");
    expect((yield* call("echo", JSON.parse("[".repeat(300) + "]".repeat(300)))).message).toContain("nested");
    expect((yield* call("failInChild")).message).toBe("child failed");
    expect(yield* call("nothing", "潮".repeat(30_000))).toBeNull();
  }));

test("weakness 11: an endless line ends the connection", async () => {
  const flood = ["-e", "process.stdout.write('x'.repeat(5000)); process.stdin.resume()"];
  await expect(run(() => lab({ arguments: flood, maxMessageBytes: 1024 }))).rejects.toThrow("limit of 1024 bytes");
});

test("[WIRE-41] weakness 5: lines stay whole wherever the chunks are cut", () =>
  fc.assert(
    fc.property(fc.array(fc.string({ unit: "grapheme" })), fc.integer({ min: 1, max: 50 }), (lines, step) => {
      const [heard, bytes] = [[] as unknown[], Buffer.from(lines.map((line) => `${line}\n`).join(""))];
      const split = splitLines(20, { line: (text) => heard.push(text), tooLong: () => heard.push(null) });
      for (let at = 0; at < bytes.length; at += step) split(bytes.subarray(at, at + step));
      expect(heard).toEqual(lines.map((line) => (Buffer.byteLength(line) > 20 ? null : line)));
    }),
    { seed: 5 },
  ));

test("weakness 15: a burst of messages leaves in one write", () =>
  run(function* () {
    const writes: number[] = [];
    const output = new Writable({ writev: (chunks, done) => done(void writes.push(chunks.length)) });
    const send = writeMessages(output, createInbox(), 1024);
    for (let sent = 0; sent < 64; sent++) yield* send(sent);
    yield* sleep(0);
    expect(writes).toEqual([64]);
  }));

test("weakness 11: a reader that falls behind holds the sender back, and loses nothing", () =>
  run(function* () {
    const [pipe, inbox] = [new PassThrough(), createInbox()];
    readMessages(pipe, inbox, 1 << 20, () => {});
    const send = writeMessages(pipe, createInbox(), 1 << 20);
    let sent = 0;
    yield* spawn(function* () {
      for (; sent < 100; sent++) yield* send([sent, "x".repeat(100_000)]);
    });
    yield* sleep(20);
    expect(sent).toBeLessThan(50);
    const messages = yield* inbox.stream;
    for (let read = 0; read < 100; read++) expect((yield* messages.next()).value![0]).toBe(read);
  }));
