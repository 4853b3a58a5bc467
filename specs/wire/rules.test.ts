// The rules that no package's own tests check.
import { dispatch } from "@earthcloud/agent";
import { executeSuccess, initializeResponse, parseAgentMessage, parseHostMessage } from "@earthcloud/protocol";
import { installAgentTransport } from "@earthcloud/transport";
import { createQueue, run, sleep, spawn } from "effection";
import { expect, test } from "vitest";
import { z } from "zod";
import agentSchema from "../schemas/agent-message.json";
import hostSchema from "../schemas/host-message.json";
import { messages } from "./messages.js";

const greeting = (id) => initializeResponse(id, { protocolVersion: "1.0", sessionId: "s" });

/** A transport whose agent is `script`. It notes each message's method or input, connection by connection. */
function scripted(script: (message: any, inbox: any) => void) {
  const heard: unknown[][] = [];
  function* open(): any {
    const [inbox, log] = [createQueue(), [] as unknown[]];
    heard.push(log);
    return {
      receive: {
        *[Symbol.iterator]() {
          return inbox;
        },
      },
      *send(message) {
        log.push(message.params.args?.[0] ?? message.method);
        script(message, inbox);
      },
    };
  }
  return { heard, open };
}

test("[WIRE-4] a host sends nothing more until it is greeted", () =>
  run(function* () {
    let greet = () => {};
    const { heard, open } = scripted(({ id, method }, inbox) => {
      if (method === "initialize") greet = () => inbox.add(greeting(id));
      if (method === "execute") inbox.add(executeSuccess(id, 1));
    });
    const host = yield* spawn(function* () {
      yield* installAgentTransport("oven", open);
      yield* dispatch("oven.bake", "rye");
    });
    while (!heard[0]?.length) yield* sleep(1);
    yield* sleep(20);
    expect(heard).toEqual([["initialize"]]);
    greet();
    yield* host;
    expect(heard[0]?.slice(0, 2)).toEqual(["initialize", "rye"]);
  }));

test("[WIRE-25] a call that was lost with its connection is not sent on the next", () =>
  run(function* () {
    const { heard, open } = scripted(({ id, method, params }, inbox) => {
      if (method === "initialize") inbox.add(greeting(id));
      else if (params.args?.[0] === "lost") inbox.close();
      else if (method === "execute") inbox.add(executeSuccess(id, 1));
    });
    yield* installAgentTransport("oven", open);
    let failure: unknown;
    try {
      yield* dispatch("oven.bake", "lost");
    } catch (error) {
      failure = error;
    }
    expect(failure).toMatchObject({ name: "ConnectionError" });
    expect(yield* dispatch("oven.bake", "next")).toBe(1);
    expect(heard.slice(1)).toEqual([["initialize", "next"]]);
  }));

const examples = messages.section.prose.match(/^\{"jsonrpc".*/gm)!.map((line) => JSON.parse(line));

test("[WIRE-33] a garbled extension refuses no message", () => {
  const [initialize, greeted, execute, , success] = structuredClone(examples);
  initialize.params.capabilities.describe = "yes";
  Object.assign(execute.params, { traceparent: 7, tracestate: [], measure: "much" });
  greeted.result.operations = 7;
  success.result.measurements = "none";
  expect([initialize, execute].map(parseHostMessage)).toEqual([initialize, execute]);
  expect([greeted, success].map(parseAgentMessage)).toEqual([greeted, success]);
});

test("each example of the specification fits the JSON Schema of its own direction only", () => {
  const fits = (schema) => examples.map((example) => z.fromJSONSchema(schema).safeParse(example).success);
  expect(fits(hostSchema)).toEqual([true, false, true, false, false, true]);
  expect(fits(agentSchema)).toEqual([false, true, false, true, true, false]);
});
