import { agent, dispatch, implementAgent, invoke, operation } from "@earthcloud/agent";
import { type Operation, scoped } from "effection";
import { expect } from "vitest";
import { Compliance } from "../compliance-agent/index.js";
import { installAgentTransport } from "../install/install.js";
import { type Cases, echo, hold, outcome } from "./harness.js";

const fail = (): Operation<unknown> => outcome(invoke(Compliance.fail({ name: "Ebb", message: "The tide is out." })));

/** The behaviour that Tisyn also asks of a transport. */
export const basics: Cases = {
  *"initialize precedes execute"({ install, sent }) {
    yield* install();
    yield* echo(1);
    expect(sent.map(({ method }) => method)).toEqual(["initialize", "execute"]);
  },
  *"initialize happens once"({ install, sent }) {
    yield* install();
    for (const value of [1, 2]) yield* echo(value);
    expect(sent.filter(({ method }) => method === "initialize")).toHaveLength(1);
  },
  *"one connection serves repeated calls"({ install }) {
    yield* install({ reconnect: false });
    for (let value = 0; value < 20; value++) expect(yield* echo(value)).toBe(value);
  },
  *"leaving the scope sends shutdown"({ install, sent }) {
    yield* scoped(install);
    expect(sent.at(-1)?.method).toBe("shutdown");
  },
  *"a value comes back"({ install }) {
    yield* install();
    const value = { text: "潮\n\r\u2028🌊", list: [0, false, null, ""], tisyn: "eval" };
    expect(yield* echo(value)).toEqual(value);
  },
  *"a handler's error comes back with its name and message"({ install }) {
    yield* install();
    expect(yield* fail()).toMatchObject({ name: "Ebb", message: "The tide is out." });
  },
  *"an unknown operation throws"({ install }) {
    yield* install();
    for (const name of ["missing", "toString"]) {
      expect(yield* outcome(dispatch(`compliance.${name}`, null))).toBeInstanceOf(Error);
    }
  },
  *"a wrong agent id fails the handshake"({ factory }) {
    expect(String(yield* outcome(installAgentTransport("other", factory)))).toContain("Initialize failed");
  },
  *"an application error is not a protocol error"({ install }) {
    yield* install();
    expect(String(yield* fail())).toBe("Ebb: The tide is out.");
    expect(yield* echo(1)).toBe(1);
  },
  *"halting a caller sends cancel"({ install, sent }) {
    yield* install();
    yield* (yield* hold()).call.halt();
    yield* echo(1);
    expect(sent[2]).toMatchObject({ method: "cancel", params: { id: (sent[1] as { id: string }).id } });
  },
  *"other agents' effects pass by"({ install, sent }) {
    const Other = agent("other", { name: operation<null, string>() });
    yield* implementAgent(Other, {
      *name(): Operation<string> {
        return "local";
      },
    }).install();
    yield* install();
    expect(yield* invoke(Other.name(null))).toBe("local");
    expect(sent).toHaveLength(1);
  },
};
