import { agent, bindAgent, dispatch, installCrossBoundaryMiddleware, operation } from "@earthcloud/agent";
import { run, scoped } from "effection";
import { expect, test } from "vitest";
import { inprocessTransport, installRemoteAgent } from "../index.js";

const op = (id, expr) => ({ tisyn: "eval", id, data: { tisyn: "quote", expr } });
const [e, d] = ["e", "d"].map((name) => ({ tisyn: "ref", name }));
const refuse = (id) => ({
  tisyn: "fn" as const,
  params: ["e", "d"],
  body: op("seq", {
    exprs: [
      op("and", { a: op("eq", { a: e, b: id }), b: op("throw", { message: `no ${id}` }) }),
      { tisyn: "eval", id: "dispatch", data: [e, d] },
    ],
  }),
});

/** Installs an agent whose host's messages go by way of JSON text. */
function install(id, work) {
  const declaration = agent(id, { work: operation<string, unknown>() });
  return installRemoteAgent(declaration, function* () {
    const transport = yield* inprocessTransport(declaration, { work })();
    return { receive: transport.receive, send: (message) => transport.send(JSON.parse(JSON.stringify(message))) };
  });
}

function* far(name) {
  yield* bindAgent("disk", function* (name) {
    return `did ${name}`;
  });
  return yield* dispatch(`disk.${name}`);
}

function* near(name) {
  yield* install("far", far);
  yield* installCrossBoundaryMiddleware(refuse("disk.format"));
  return yield* dispatch("far.work", name);
}

function* ask(name) {
  try {
    return yield* dispatch("near.work", name);
  } catch (error) {
    return String(error);
  }
}

test("[WIRE-36] [WIRE-38] middleware crosses two hops, gathers the middle agent's own, and binds only the calls that carry it", () =>
  run(function* () {
    yield* install("near", near);
    yield* scoped(function* () {
      yield* installCrossBoundaryMiddleware(refuse("disk.wipe"));
      expect(yield* ask("read")).toBe("did read");
      expect(yield* ask("format")).toBe("ExplicitThrow: no disk.format");
      expect(yield* ask("wipe")).toBe("ExplicitThrow: no disk.wipe");
    });
    expect(yield* ask("wipe")).toBe("did wipe");
  }));
