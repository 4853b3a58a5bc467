import fc from "fast-check";
import { expect, test } from "vitest";
import * as protocol from "./index.js";

const { parseAgentMessage, parseHostMessage, MalformedMessageError } = protocol;
const wire = (message) => JSON.parse(JSON.stringify(message));
const params = { executionId: "e", taskId: "root", operation: "height", args: [{ port: "Brest" }] };

const fromHost = [
  protocol.initializeRequest(1, { protocolVersion: "1.0", agentId: "tides", capabilities: { methods: ["height"] } }),
  protocol.executeRequest("a", { ...params, deadline: "2030-01-01T00:00:00.000Z", middleware: null }),
  protocol.cancelNotification("a", "bored"),
  protocol.shutdownNotification(),
];
const fromAgent = [
  protocol.initializeResponse(1, { protocolVersion: "1.0", sessionId: "s" }),
  protocol.initializeProtocolError(1, { code: -32002, message: "no" }),
  protocol.executeSuccess("a", undefined),
  protocol.executeSuccess("a", false),
  protocol.executeApplicationError("a", { message: "m", name: "N", code: "gone" }),
  protocol.progressNotification("a", 0),
];

test("[WIRE-1] every message survives JSON with unknown fields, and only in its own direction", () => {
  for (const [messages, parse, other] of [
    [fromHost, parseHostMessage, parseAgentMessage],
    [fromAgent, parseAgentMessage, parseHostMessage],
  ] as const) {
    for (const message of messages) {
      expect(parse(wire({ ...message, trace: 1 }))).toEqual({ ...message, trace: 1 });
      expect(() => other(wire(message))).toThrow(MalformedMessageError);
    }
  }
});

test("[WIRE-13] a missing value is null, and a foreign error code is dropped", () => {
  const result = (result) => (parseAgentMessage({ jsonrpc: "2.0", id: "a", result }) as any).result;
  expect(result({ ok: true })).toEqual({ ok: true, value: null });
  expect(result({ ok: false, error: { message: "m", code: 7 } }).error).toEqual({ message: "m" });
});

test.each([
  [{ id: 5, method: "execute", params }, -32600, 5, "'id'"],
  [{ id: null, method: "execute", params }, -32600, undefined, "'id'"],
  [{ id: "a", method: "execute", params: { ...params, taskId: null } }, -32600, "a", "'params.taskId'"],
  [{ method: "shutdown" }, -32600, undefined, "'params'"],
  [{ id: "a", method: "constructor" }, -32601, "a", "'constructor'"],
])("[WIRE-2] %j is refused with a code, the id and the field", (message, code, id, field) => {
  expect(() => parseHostMessage({ jsonrpc: "2.0", ...message })).toThrow(
    expect.objectContaining({ code, id, message: expect.stringContaining(field) }),
  );
});

test("a message with any field replaced is read or refused, and never crashes the parser", () => {
  const field = fc.constantFrom("jsonrpc", "id", "method", "params", "result", "error");
  const property = fc.property(fc.constantFrom(...fromHost, ...fromAgent), field, fc.jsonValue(), (base, key, value) =>
    [parseHostMessage, parseAgentMessage].every((parse) => {
      try {
        return parse({ ...base, [key]: value }).jsonrpc === "2.0";
      } catch (error) {
        return error instanceof MalformedMessageError;
      }
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("[WIRE-15] an error's name, message and string code cross the wire, and nothing else", () => {
  const cross = (thrown) => wire(protocol.toApplicationError(thrown));
  const sent = cross(Object.assign(new TypeError("m"), { code: "gone", secret: 1 }));
  expect(sent).toEqual({ name: "TypeError", message: "m", code: "gone" });
  expect(protocol.fromApplicationError(sent)).toMatchObject(sent);
  expect(cross(Object.assign(new Error("m"), { code: 5 }))).toEqual({ name: "Error", message: "m" });
  expect(cross(undefined)).toEqual({ message: "undefined" });
});
