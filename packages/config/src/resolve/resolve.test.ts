import { run } from "effection";
import { expect, it } from "vitest";
import {
  agent,
  Config,
  ConfigError,
  configToken,
  createRedactor,
  entrypoint,
  env,
  envExample,
  journal,
  resolveConfig,
  resolveEnv,
  server,
  target,
  transport,
  workflow,
} from "../index.js";

const local = transport.local("./a.js");
const config = workflow({
  run: "start",
  agents: [agent("a", transport.websocket("ws://a", { token: env.secret("TOKEN") })), agent("b", local)],
  entrypoints: {
    dev: entrypoint({
      agents: [agent("c", local, { deep: [{ on: env("ON", false) }] }), agent("a", local)],
      journal: journal.file(env("FILE", "my trail.db")),
      server: server.websocket({ port: env.required("PORT") }),
    }),
  },
});

it("overlays in place, and needs only the variables that are left", () => {
  const transport = { kind: "local", module: "./a.js" };
  expect(resolveConfig(config, { entrypoint: "dev", processEnv: { PORT: "80", ON: "1" } })).toStrictEqual({
    agents: [
      { id: "a", transport },
      { id: "b", transport },
      { id: "c", transport, config: { deep: [{ on: true }] } },
    ],
    journal: { kind: "file", path: "my trail.db" },
    server: { kind: "websocket", port: 80 },
  });
  expect(resolveConfig(config, { processEnv: { TOKEN: "" } }).journal).toEqual({ kind: "memory" });
});

it.each(["80abc", "", "0x50", "Infinity", "1e999"])("does not read %j as a number", (PORT) => {
  expect(() => resolveEnv([env("PORT", 1)], { PORT })).toThrow(new ConfigError("PORT must be a number."));
});

it("names every variable at fault, and no value", () => {
  expect(() => resolveEnv([env.secret("A"), env.required("toString"), env("ON", true)], { ON: "yes" })).toThrow(
    new ConfigError("ON must be true, false, 1 or 0. These environment variables must be set: A, toString."),
  );
});

it.each([
  [config, "constructor", /no entrypoint "constructor".*dev/],
  [local, undefined, /workflow\(\)/],
  [workflow({ agents: [agent("a", { ...local, kind: "pigeon" } as any)] }), undefined, /unknown kind "pigeon"/],
  [workflow({ targets: [target.agent({ id: "agent:a", agent: "a" })] }), undefined, /not in 'agents'/],
])("refuses case %#", (given, entrypoint, message) => {
  expect(() => resolveConfig(given, { entrypoint })).toThrow(message);
});

it("refuses a blank variable where a value is needed", () => {
  const signed = workflow({ targets: [target.webhook({ id: "agent:a", url: "http://a", secret: env.secret("S") })] });
  expect(() => resolveConfig(signed, { processEnv: { S: "" } })).toThrow("S must not be empty");
});

it("takes secrets out of a text, however they are spelt", () => {
  const redact = createRedactor(config, { processEnv: { TOKEN: 'a "b"/c' } });
  expect(redact('a "b"/c ?t=a%20%22b%22%2Fc a \\"b\\"/c')).toBe("[secret] ?t=[secret] [secret]");
});

it("writes an example with defaults only", () => {
  expect(envExample(config)).toBe(
    '# secret\nTOKEN=\n\n# optional\n# ON=false\n\n# optional\n# FILE="my trail.db"\n\n# required\nPORT=\n',
  );
});

it("reads the configuration from the scope", async () => {
  await expect(run(() => Config.useConfig(configToken()))).rejects.toThrow(ConfigError);
  const resolved = resolveConfig(workflow());
  const read = await run(function* () {
    yield* Config.provide(resolved);
    return yield* Config.useConfig(configToken());
  });
  expect(read).toBe(resolved);
});
