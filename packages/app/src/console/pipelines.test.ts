import { defineModule } from "@earthcloud/pipeline";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { noBrowser, overflow, PHONE, type Site, setTheme, startConsole, violations } from "./fixtures/browser.js";

const saying = (module: string) => `@example("Hello")\nin text: String\nsaid = ${module}(text)\nout said\n`;

describe.skipIf(noBrowser)("the Pipelines screen", { timeout: 60_000 }, () => {
  let site: Site;
  let page: Page;
  let release = () => {};
  const Hold = defineModule({
    name: "Hold",
    description: "Waits until the test lets it go.",
    input: z.object({ text: z.string() }),
    output: z.object({ text: z.string() }),
    run: (input) => new Promise<{ text: string }>((resolve) => (release = () => resolve(input))),
  });

  beforeAll(async () => {
    site = await startConsole({ pipelines: { modules: [Hold] } });
    page = await site.open("/pipelines");
    page.setDefaultTimeout(15_000);
  }, 60_000);
  afterAll(() => site?.close());

  const visit = (route: string) => page.evaluate(`location.hash = ${JSON.stringify(`#/pipelines/${route}`)}`);
  const press = (name: string, within = "main") =>
    page.locator(within).getByRole("button", { name, exact: true }).click();
  const node = (label: string) => page.locator(`.pipe-node[aria-label^="${label}"]`).waitFor();
  const shows = (text: string) => page.getByText(text).first().waitFor();
  const ends = (status: string) => page.locator(".pipe-result .badge", { hasText: status }).waitFor();
  const editor = () => page.locator(".cm-content");
  async function write(source: string) {
    await editor().press("ControlOrMeta+a");
    await page.keyboard.insertText(source);
  }

  test("runs the example until it suspends, and resumes it", async () => {
    await page.getByRole("link", { name: "Open the example" }).click();
    await press("Run");
    await ends("Suspended");
    await node("Call block = turn.Parse, Done · ");
    await node("Input approved, Missing");
    await node("Output reply, Waiting");
    await shows("48213");
    expect(await violations(page)).toEqual([]);
    await page.locator(".pipe-result").getByLabel("approved").selectOption("false");
    await press("Resume");
    await ends("Completed");
    await node("Call text.Replace, Not taken");
    await node("Call block = turn.Parse, Done · ");
    expect((await site.client.pipelines.executions()).executions).toEqual([]);
  });

  test("underlines a mistake, keeps the draft over a reload, and applies the suggestion", async () => {
    await write(saying("Upercase"));
    await page.reload();
    await page.locator(".cm-lintRange-error", { hasText: "Upercase" }).waitFor();
    await setTheme(page, "dark");
    expect(await violations(page)).toEqual([]);
    await press("Uppercase");
    await shows("No problems");
    await page.keyboard.press("Control+Enter");
    await shows("HELLO");
    await page.keyboard.press("Tab");
    expect(await page.evaluate("document.activeElement.textContent")).toBe("Discard draft");
  });

  test("deploys, tries a canary, promotes it, aborts it and rolls back", async () => {
    const name = "team/<b>say</b>";
    await press("Deploy…");
    await page.getByLabel("Name", { exact: true }).fill(name);
    await press("Deploy", "dialog");
    await shows("No canary yet");
    await page.getByRole("tab", { name: "Edit and run" }).click();
    await write(saying("Lowercase"));
    await press("Deploy…");
    await page.getByLabel("as a canary").check();
    await page.getByLabel("First share").fill("30");
    await press("Deploy", "dialog");
    await shows("30% of runs go to version 2");
    await press("Promote a step");
    await shows("50% of runs go to version 2");
    await site.client.pipelines.execute({ ref: name, inputs: { text: "a" } });
    await page.getByRole("row", { name: /^Runs (1 0|0 1)$/ }).waitFor();
    expect(await violations(page)).toEqual([]);
    await press("Abort");
    await press("Abort", "dialog");
    await shows("Rolled back");
    await press("Make active: Version 2");
    await press("Make active", "dialog");
    await press("Roll back: Version 1");
    await press("Roll back", "dialog");
    await page.getByRole("button", { name: "Make active: Version 2" }).waitFor();
    expect((await site.client.pipelines.versions({ name })).activeVersion).toBe(1);
  });

  test("shows a call while it runs, and the one that fails", async () => {
    await visit("new");
    await write('in n: Int\nheld = Hold("x")\nshare = Divide(TextLength(held), n)\nout share');
    await page.getByLabel("n Int").fill("0.5");
    await press("Run");
    await shows("Give a whole number");
    await page.getByLabel("n Int").fill("0");
    await press("Run");
    await node("Call held = Hold, Running");
    await node("Call share = math.Divide, Waiting");
    release();
    await node("Call share = math.Divide, Failed, Division by zero");
    await ends("Failed");
  });

  test("resumes a run that was begun elsewhere, and keeps markup as text", async () => {
    const source = "in a: String\nin b: List<String>\nloud = Uppercase(a)\nout loud\nout b";
    const { executionId } = await site.client.pipelines.run({ source, inputs: { a: "hi" } });
    await visit("");
    await page.getByRole("link", { name: executionId.slice(0, 8) }).click();
    await node("Call loud = text.Uppercase, Settled earlier");
    await page.getByLabel("b List<String>").fill('["<img src=x onerror=alert(1)>"]');
    await press("Resume");
    await page.locator("dd p", { hasText: "<img src=x onerror=alert(1)>" }).waitFor();
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("runs the JSON example", async () => {
    await visit("new?format=json");
    await page.getByLabel("approved Boolean").selectOption("true");
    await press("Run");
    await node("Call answer, Done");
    expect(await page.locator('.pipe-node[aria-label^="Call parse"]').getAttribute("aria-label")).not.toContain("×");
    await shows("order_status");
  });

  test("lights up every one of 400 calls", async () => {
    const calls = Array.from({ length: 400 }, (_, at) => `v${at + 1} = Replace(v${at}, "a", v0)`);
    await site.client.pipelines.reload({
      name: "long",
      source: `@example("a") in v0: String\n${calls.join("\n")}\nout v400`,
    });
    await visit("stored/long");
    await shows("No problems");
    await press("Run");
    await ends("Completed");
    expect(await page.locator(".pipe-node[data-kind=call][data-state=done]").count()).toBe(400);
  });

  test("shows a pipeline to a key that may only read, in Chinese on a phone", async () => {
    await site.client.pipelines.reload({ name: "say", source: saying("Trim") });
    const reader = await site.open("/pipelines/stored/say", { role: "ReadOnly", locale: "zh-CN", viewport: PHONE });
    await reader.getByText("当前密钥为只读").waitFor();
    expect(await reader.locator(".pipe-node").count()).toBe(3);
    expect(await reader.getByRole("button", { name: "运行", exact: true }).isDisabled()).toBe(true);
    expect(await overflow(reader)).toBe(0);
    expect(await violations(reader)).toEqual([]);
  });
});
