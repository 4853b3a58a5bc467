import { isObject } from "../describe/nodes.js";

/** What a field may hold. A missing field that is required, or a wrong one, breaks `rule`. */
export interface Field {
  is: string;
  test(value: unknown): boolean;
  required?: boolean;
  rule?: string;
  fields?: Shape;
  /** A variable's text is read as this. */
  number?: boolean;
}
export type Shape = Record<string, Field>;

const field = (is: string, test: Field["test"]): Field => ({ is, test });
const need = (of: Field, rule?: string): Field => ({ ...of, required: true, rule });
const has = (value: unknown, tag: string): boolean => isObject(value) && value.tisyn_config === tag;
const node = (tag: string): Field => field(`made by ${tag}`, (value) => has(value, tag));
const list = ({ is, test }: Field): Field => field(`a list, each ${is}`, (v) => Array.isArray(v) && v.every(test));
const map = ({ is, test }: Field): Field =>
  field(`an object, each value ${is}`, (value) => isObject(value) && Object.values(value).every(test));
/** A variable without a default may stand for a string or a number. */
const variable = (value: unknown, type: string): boolean =>
  isObject(value) && has(value, "env") && ("default" in value ? typeof value.default === type : type !== "boolean");

const name = field("a non-empty string", (value) => typeof value === "string" && value !== "");
const string = field("a string", (value) => typeof value === "string" || variable(value, "string"));
const text = field(name.is, (value) => value !== "" && string.test(value));
const count = { ...field("a number", (v) => typeof v === "number" || variable(v, "number")), number: true };
const flag = field("true or false", (value) => typeof value === "boolean" || variable(value, "boolean"));
const object = field("an object", isObject);
const nested = (fields: Shape): Field => ({ ...object, fields });
const anything = field("", () => true);
const agentId = field("a non-empty string without dots", (value) => name.test(value) && !String(value).includes("."));

const parts = {
  agents: list(node("agent")),
  journal: node("journal"),
  server: node("server"),
  providers: list(node("provider")),
  targets: list(node("target")),
  pipelines: nested({ modules: list(name), published: list(name), allowedHosts: list(text) }),
  translation: nested({
    chain: list(name),
    memory: list(text),
    glossary: list(text),
    templates: list(text),
    minConfidence: count,
    timeoutMs: count,
  }),
};

/** The nodes without a `kind`. */
export const PLAIN: Record<string, Shape> = {
  workflow: {
    ...parts,
    run: { ...nested({ export: need(name, "V2"), module: name }), rule: "V2" },
    agents: need(parts.agents, "V2"),
    entrypoints: map(node("entrypoint")),
  },
  entrypoint: parts,
  agent: { id: need(agentId, "V3"), transport: need(node("transport"), "V3"), config: object },
  env: { name: need(name, "V6"), mode: anything, default: anything },
};

const timed = { timeoutMs: count };
const dialled = { ...timed, url: need(text, "V5"), token: string, tls: nested({ ca: text, cert: text, key: text }) };
const child = { args: list(string), env: map(string) };
const llm = { url: text, model: text, apiKey: string, extra: object };
const names = list(name);
const once = field("true, false or a list of operations", (value) => typeof value === "boolean" || names.test(value));
const DESCRIBED: Shape = {
  id: need(name),
  type: name,
  description: name,
  intents: names,
  capabilities: names,
  slots: names,
  languages: names,
  examples: names,
  clearances: names,
  timeout_ms: count,
};

/** The nodes with a `kind`, by tag and kind. */
export const KINDS: Record<string, Record<string, Shape>> = {
  transport: {
    stdio: { ...timed, ...child, command: need(text, "V5"), cwd: text },
    websocket: dialled,
    ssePost: { ...dialled, ssePath: text, postPath: text },
    nats: { ...dialled, prefix: text, attempts: count, once, graceMs: count, silenceMs: count },
    worker: { ...timed, url: need(text, "V5") },
    local: { module: need(name, "V5") },
    inprocess: { ...timed, module: need(name, "V5") },
    browser: {
      ...timed,
      executor: text,
      url: text,
      engine: name,
      executablePath: text,
      headless: flag,
      viewport: nested({ width: need(count), height: need(count) }),
      launchArgs: list(text),
    },
  },
  journal: { file: { path: need(text) }, postgres: { url: need(text) }, memory: {} },
  server: { websocket: { port: need(count), static: name, host: text, token: text, origins: list(text) } },
  provider: {
    llm: { ...llm, url: need(text), model: need(text) },
    deepl: { apiKey: need(text), url: text },
    libretranslate: { url: need(text), apiKey: string },
    apertium: { url: need(text) },
  },
  target: {
    agent: { ...DESCRIBED, agent: need(name), operation: name },
    webhook: { ...DESCRIBED, url: need(text), headers: map(string), secret: text },
    llm: { ...DESCRIBED, ...llm, instructions: name },
    mcp: {
      ...DESCRIBED,
      ...child,
      command: text,
      url: text,
      headers: map(string),
      tool: need(name),
      arguments: object,
    },
  },
};

export const own = <T>(table: Record<string, T> | undefined, key: unknown): T | undefined =>
  table && typeof key === "string" && Object.hasOwn(table, key) ? table[key] : undefined;

export const shapeOf = ({ tisyn_config: tag, kind }: Record<string, unknown>): Shape | undefined =>
  own(PLAIN, tag) ?? own(own(KINDS, tag), kind);
