import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";

async function node(...args: string[]) {
  const home = mkdtempSync(join(tmpdir(), "example-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, EARTHCLOUD_HOME: home };
  return (await promisify(execFile)(process.execPath, args, { env, cwd: import.meta.dirname })).stdout;
}

const output = (name: string) => node("--import", "tsx", join(name, "main.ts"));

const outputsOf = async (...args: string[]) =>
  JSON.parse(await node("../packages/app/bin/earthcloud.js", "pipeline", "run", "--json", ...args)).outputs;

it.each([
  ["packages-alone", /^zh-CN 2 sentences\nhours\n$/],
  ["custom-host", /^tool:alarms event 0\nThis host keeps everything.\n$/],
  ["stdio-agent", /^2 words\n$/],
  ["websocket-agent", /^es order_status\n$/],
  ["support-desk", /being packed.*您的订单已发货.*human:support: 客服马上.*human:support; failed: agent:orders\n$/s],
])("%s", async (name, expected) => {
  expect(await output(name)).toMatch(expected);
});

it("support-flow", async () => {
  const [named, asked, cached, offline, other, provider] = (await output("support-flow")).split("\n\n");
  expect(named).toBe("Customer: Where is my order A10024?\nDesk (order_status): Your order is being packed.");
  expect(asked).toMatch(/Desk: 请问您的订单号是多少？\nCustomer: A10023\nDesk \(order_status\): 您的订单已发货。$/);
  expect(cached).toMatch(/^Customer: .*\nDesk \(order_status\): 您的订单已发货。$/);
  expect(offline).toMatch(/^Customer: .*\nDesk \(refund_request\): [^A-Za-z]*\p{Script=Han}[^A-Za-z]*$/u);
  expect(other).toMatch(/^Customer: .*\nDesk \(talk_to_human\): A colleague/);
  expect(provider).toMatch(/: What is your order number\? \| Your order has shipped\. \| We will return [^|]*$/);
});

it("react-conversation", async () => {
  const page = await output("react-conversation");
  expect(page.match(/<article /g)).toHaveLength(2);
  expect(page).toMatch(
    /I \*\*need\*\* it by <mark .*<strong[^>]*>shipped<\/strong>.*<li.*我想和人工客服说话.*lang="en".*human:support/s,
  );
  expect(page).not.toMatch(/<script|<link/);
});

it("try-catch-fetch", async () => {
  const printed = await output("try-catch-fetch");
  expect(printed).toMatch(/"sku":"lamp","units":11,"known":true.*lookup: try_succeeded.*"piano"/s);
  expect(printed).toMatch(/"sku":"piano","units":0,"known":false.*lookup: catch_executed \(.*404/s);
});

it("order-enrichment", async () => {
  const at = (file: string) => join("order-enrichment", file);
  const { invoice } = await outputsOf(at("enrich.cst"), "-c", at("earthcloud.config.ts"), "-i", at("order.json"));
  expect(invoice).toEqual({
    id: "A10023",
    customer: "Example Lighting",
    lines: [
      { sku: "lamp", amount: 85 },
      { sku: "bulb", amount: 35 },
    ],
    bulkSkus: ["bulb"],
    total: 120 - 12 + 6,
    deliveryDays: 2,
    pricedAt: expect.stringMatching(/^\d{4}-.*Z$/),
  });
});

it.each([
  ["greet", { greeting: "Hello, stranger!", shouted: "HELLO, STRANGER!" }],
  [
    "resilient",
    { retried: "flaky service result: ping", replaced: "the spare answer", report: "gave up on SlowApiCall" },
  ],
  ["triage", { language: "en", intent: "billing_issue", queue: "payments" }],
])("pipelines/%s", async (name, outputs) => {
  expect(await outputsOf(`pipelines/${name}.cst`)).toEqual(outputs);
});

const python = spawnSync("python3", ["--version"]).status === 0;

it.skipIf(!python && !process.env.EARTHCLOUD_TEST_REAL)("python-agent (needs python3)", async () => {
  expect(await output("python-agent")).toBe("We will refund 42.5 EUR.\n");
});
