import { expect, it } from "vitest";
import {
  agent,
  collectEnvNodes,
  entrypoint,
  env,
  provider,
  server,
  target,
  transport,
  validateConfig,
  walkConfig,
  workflow,
} from "../index.js";

const local = transport.local("./a.js");
const holding = (value: unknown) => agent("a", local, { value });
const cycle: any = {};
cycle.self = cycle;
const deep = Array.from({ length: 50_000 }).reduce((inner) => [inner], []);
const faults = (config: unknown) => {
  const result = validateConfig(config);
  return result.ok ? [] : result.errors.map(({ rule, path }) => `${rule} ${path}`.trim());
};

it("makes plain data, without what was left out", () => {
  expect(workflow({ run: "go", journal: undefined, agents: [agent("a", transport.stdio("x"))] })).toStrictEqual({
    tisyn_config: "workflow",
    run: { export: "go" },
    agents: [{ tisyn_config: "agent", id: "a", transport: { tisyn_config: "transport", kind: "stdio", command: "x" } }],
  });
});

it.each<[unknown, string[]]>([
  [workflow(), []],
  [holding([local, local]), []],
  [{ tisyn_config: "transport", kind: "pigeon" }, []],
  [null, ["V1"]],
  [{ tisyn_config: "constructor" }, ["V1"]],
  [workflow({ run: "" }), ["V2 run.export"]],
  [{ tisyn_config: "workflow" }, ["V2 agents"]],
  [agent("", undefined as any), ["V3 id", "V3 transport"]],
  [workflow({ agents: [agent("a", local), agent("a", local)] }), ["V4 agents[1].id"]],
  [agent("a", transport.worker("")), ["V5 transport.url"]],
  [{ tisyn_config: "transport" }, ["V5 kind"]],
  [env("A", undefined as any), ["V6"]],
  [{ ...env.secret("A"), default: "x" }, ["V6"]],
  [workflow({ entrypoints: { "dev!": entrypoint() } }), ["V7 entrypoints.dev!"]],
  ...[undefined, Number.NaN, 1n, Symbol(), () => 1, new Date(), { [Symbol()]: 1 }].map((value): [unknown, string[]] => [
    holding(value),
    ["V8 config.value"],
  ]),
  [holding(cycle), ["V8 config.value.self"]],
  [holding(deep), [expect.stringMatching(/^V8/)]],
  [{ ...local, tisyn: "ref" }, ["V9"]],
  [{ ...workflow(), server: server.websocket({ port: 1 }) }, ["V10 server"]],
  [transport.websocket("ws://a", { tokn: "x", tls: { ca: 1 } } as any), ["V11 tls.ca", "V11 tokn"]],
  [target.mcp({ id: "tool:a", tool: "t" } as any), ["V11"]],
  [target.llm({ id: "llm:a", description: env.secret("A") as any }), ["V11 description"]],
  [
    workflow({ providers: [provider.apertium({ url: "a" }), provider.apertium({ url: "b" })] }),
    ["V12 providers[1].kind"],
  ],
])("finds the faults of case %#", (config, wanted) => expect(faults(config)).toEqual(wanted));

it("walks parents first, and lists variables with repeats", () => {
  const config = workflow({ agents: [agent("a", transport.stdio(env("A", "x"), [env("A", "x")]))] });
  const paths: string[] = [];
  walkConfig(config, (_, path) => paths.push(path));
  expect(paths).toEqual([
    "",
    "agents[0]",
    "agents[0].transport",
    "agents[0].transport.command",
    "agents[0].transport.args[0]",
  ]);
  expect(collectEnvNodes(config)).toHaveLength(2);
});
