import { describe, expect, test } from "vitest";
import { candidates, register } from "../registry/registry.js";
import { defaultTargets } from "../targets/index.js";
import { readNeed } from "./need.js";
import { rank } from "./rank.js";

function route(targets, kind, safety_context?, { topics = [] as string[], confidence = 0.9 } = {}) {
  const meaning = { intent: { kind, confidence }, topics };
  const block = { glyphir_id: "gph_1", surface: { text: "…", lang: "en" }, meaning, safety_context };
  const { primary, fallbacks, reason } = rank(readNeed(block), candidates(register(targets), undefined));
  return primary ? [primary, ...fallbacks].map(({ id }) => id) : reason;
}

const asked = (id, clearances?) => ({ id, intents: ["ask"], clearances });
const DESK = [
  asked("llm:open"),
  asked("agent:nurse", ["medical"]),
  asked("agent:claims", ["Medical", "legal", "personal_data"]),
  asked("agent:vault", ["*"]),
];

test.each([
  [undefined, ["llm:open", "agent:nurse", "agent:claims", "agent:vault"]],
  [{ personal_data: ["email"] }, ["llm:open", "agent:nurse", "agent:claims", "agent:vault"]],
  [{ sensitivity: "normal", domains: ["medical"] }, ["agent:nurse", "agent:claims", "agent:vault"]],
  [{ domains: ["medical"], personal_data: ["phone"] }, ["agent:nurse", "agent:claims", "agent:vault"]],
  [{ domains: ["medical", "legal"] }, ["agent:claims", "agent:vault"]],
  [{ sensitivity: "high", personal_data: ["payment_card"] }, ["agent:claims", "agent:vault"]],
  [{ domains: ["medical"], personal_data: ["national_id"] }, ["agent:claims", "agent:vault"]],
  [{ domains: ["trade_secrets"] }, ["agent:vault"]],
  [{ sensitivity: "elevated" }, ["agent:vault"]],
])("[GLY-35] neither primary nor fallback lacks a clearance for %j", (safety, expected) => {
  expect(route(DESK, "ask", safety)).toEqual(expected);
});

test("with nobody cleared, the reason names the clearance and who lacks it", () => {
  expect(
    route(
      ["llm:general", "team:bots"].map((id) => ({ id })),
      "ask",
      { domains: ["legal"] },
    ),
  ).toMatch(/sensitive.*cleared for legal.*llm:general/);
});

test("any human takes a sensitive turn, whatever intents it lists", () => {
  const targets = [{ id: "llm:general" }, { id: "human:manager", intents: ["talk_to_human"] }];
  expect(route(targets, "unknown", { domains: ["financial"] })).toEqual(["human:manager"]);
  expect(route(targets, "unknown")).toEqual(["llm:general"]);
});

test("a target cleared for one domain is its specialist, and a person stands behind it", () => {
  const targets = [{ id: "human:desk" }, { id: "agent:ada", clearances: ["medical"] }];
  expect(route(targets, "unknown", { domains: ["medical"] })).toEqual(["agent:ada", "human:desk"]);
});

test("self-harm reaches a person before a generalist that is cleared for everything", () => {
  const targets = [{ id: "llm:general", clearances: ["*"] }, { id: "human:desk" }];
  expect(route(targets, "unknown", { domains: ["self-harm"] })).toEqual(["human:desk", "llm:general"]);
});

test("the default targets summarise a contract, but not a suicide note", () => {
  expect(route(defaultTargets, "summarize_content", { domains: ["legal"] })[0]).toBe("agent:summary_helper");
  expect(route(defaultTargets, "summarize_content", { domains: ["self_harm"] })).toMatch(/cleared for self_harm/);
  expect(route(defaultTargets, "unknown", { domains: ["medical"] })).toMatch(/sensitive/);
});

describe("a target for a subject", () => {
  const targets = [
    { id: "llm:writer", intents: ["qa_factoid", "write_content"] },
    { id: "agent:talent" },
    { id: "agent:q", description: "Knows our hotels and flights." },
  ];

  test.each([
    ["unknown", "jobs", "agent:talent"],
    ["qa_factoid", "jobs", "agent:talent"],
    ["qa_factoid", "travel", "agent:q"],
    ["qa_factoid", "science", "llm:writer"],
    ["write_content", "jobs", "llm:writer"],
  ])("%s about %s goes to %s", (kind, topic, id) => {
    expect(route(targets, kind, undefined, { topics: [topic], confidence: 0.8 })[0]).toBe(id);
  });
});
