import { execFile } from "node:child_process";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { find } from "../../../../scripts/servers.js";
import { KEYS, noBrowser, overflow, PHONE, type Site, setTheme, startConsole, violations } from "./fixtures/browser.js";

const MARKUP = `<img src=x onerror=alert(1)> <script>alert(2)</script> [a](javascript:alert(3))`;
const REPLY = `---\nlayout:\n  mode: presentation\n---\n\nIt is **on its way**.\n\n- [Top](#top)\n- [Bad](javascript:alert(1))\n\n![A map](https://example.com/map.png)\n\n<script>alert(2)</script>`;

describe.skipIf(noBrowser)("the playground", { timeout: 60_000 }, () => {
  let site: Site;
  let page: Page;
  const area = () => page.getByLabel("Your message");
  const part = (name) => page.locator(`[data-glyph-part=${name}]`);
  const shown = (text) => part("slot-text").getByText(text, { exact: true }).first().waitFor();
  const tab = (name) => page.getByRole("tab", { name }).click();

  async function say(text) {
    await area().fill(text);
    const [response] = await Promise.all([page.waitForResponse("**/v1/turn"), area().press("Control+Enter")]);
    await page.locator("button[aria-busy]").waitFor({ state: "detached" });
    return response.request().postDataJSON();
  }

  /** Keeps the answer to the next turn from the page until it is released. */
  async function holdNext() {
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.route("**/v1/turn", (route) => released.then(() => route.continue()).catch(() => {}), { times: 1 });
    return release;
  }

  beforeAll(async () => {
    const handle = async () => ({ text: REPLY, lang: "en" });
    site = await startConsole({ targets: [{ id: "agent:parcels", intents: ["order_status"], handle }] });
    page = await site.open("/", { timezoneId: "Asia/Tokyo" });
  }, 120_000);
  afterAll(() => site?.close());

  test("says what will appear, and asks for a message before it sends", async () => {
    await page.getByText("will appear here").waitFor();
    await area().press("Control+Enter");
    expect(await page.getByRole("alert").innerText()).toContain("Type a message first");
    expect(await violations(page)).toEqual([]);
  });

  test("shows and announces the whole meaning of a turn, in the browser's time zone", async () => {
    const { request } = await say("Please wake me up at 7 tomorrow morning.");
    expect(request.options).toEqual({ write_trail: false, time_zone: "Asia/Tokyo" });
    expect(await page.locator("mark[data-slot=datetime]").getAttribute("title")).toContain("T07:00:00+09:00");
    expect(await part("intent").getByRole("meter").count()).toBeGreaterThan(1);
    expect(await part("tone").innerText()).toMatch(/politeness\s+polite/i);
    await part("canonical").locator("rt", { hasText: "míng" }).waitFor();
    expect(await part("translations").locator("p[lang=zh-CN]").innerText()).toContain("明天");
    expect(await part("route").innerText()).toMatch(/tool:alarm.*alarm_set/s);
    await page
      .getByRole("status")
      .getByText(/Intent: alarm set\. Language: English/)
      .waitFor({ state: "attached" });
    expect(await violations(page)).toEqual([]);
    await setTheme(page, "dark");
    expect(await violations(page)).toEqual([]);
  });

  test("every example is understood, translated and routed, and none is recorded", async () => {
    const examples = await page.locator(".playground-examples button").all();
    expect(examples.length).toBeGreaterThan(4);
    for (const example of examples) {
      const [response] = await Promise.all([page.waitForResponse("**/v1/turn"), example.click()]);
      const { glyphir_block: block, realization_result, routing } = await response.json();
      expect(block.surface.lang.split("-")[0]).toBe(await example.locator("[lang]").getAttribute("lang"));
      expect(block.meaning.intent.confidence).toBeGreaterThan(0.9);
      expect(realization_result.unavailable).toEqual([]);
      expect(routing.primary).not.toBeNull();
      await shown(block.surface.text);
    }
    expect(await part("slot-text").locator("p[lang=ar]:dir(rtl)").count()).toBe(1);
    expect((await site.client.trail.trails()).trails).toEqual([]);
  });

  test("Cmd+Enter sends too, but not while an input method is composing", async () => {
    const sent = [];
    const note = (request) => request.url().endsWith("/v1/turn") && sent.push(request.postDataJSON().request.turn.text);
    page.on("request", note);
    await area().fill("你");
    await area().dispatchEvent("keydown", { key: "Enter", ctrlKey: true, isComposing: true });
    await area().dispatchEvent("keydown", { key: "Enter", metaKey: true, keyCode: 229 });
    await area().fill("你好");
    await area().press("Meta+Enter");
    await shown("你好");
    page.off("request", note);
    expect(sent).toEqual(["你好"]);
  });

  test.skipIf(!find("curl"))("markup stays text, and the curl command sends the same text from a shell", async () => {
    const text = `It's "$HOME" \`id\` $(id) !! \\n %s 你好\u202e\u009b\nJSON\n${MARKUP}`;
    await say(text);
    expect(await part("slot-text").locator("p").first().textContent()).toBe(text);
    expect(await page.locator("main img, main script, main a[href^=javascript]").count()).toBe(0);
    await tab("JSON");
    expect(JSON.parse(await page.locator("pre").textContent()).glyphir_block.surface.text).toBe(text);
    await tab("curl");
    const command = await page.locator("pre").textContent();
    expect(command).not.toContain(KEYS.Admin);
    expect(command).not.toMatch(/[\u202e\u009b]/);
    const env = { PATH: process.env.PATH, EARTHCLOUD_TOKEN: KEYS.Execute };
    const printed = await new Promise<string>((resolve, reject) => {
      execFile("sh", { env }, (error, stdout) => (error ? reject(error) : resolve(stdout))).stdin.end(command);
    });
    expect(JSON.parse(printed).glyphir_block.surface.text).toBe(text);
    await tab("Result");
  });

  test("the options are sent, and an error or another screen loses no text", async () => {
    await page.getByLabel("Add a language").selectOption("zh-TW");
    await page.getByRole("button", { name: "Add", exact: true }).click();
    await page.getByRole("button", { name: "Remove English" }).click();
    await page.getByText("More options", { exact: false }).first().click();
    await page.getByLabel("Language of the message").selectOption("en");
    await page.getByLabel("Domain").fill("missing");
    const { request } = await say("Good morning");
    expect(request.turn).toEqual({ text: "Good morning", lang: "en", target_langs: ["zh-CN", "zh-TW"] });
    expect(await page.getByRole("alert").innerText()).toContain("missing");
    await page.getByLabel("Domain").fill("");
    await page.getByRole("link", { name: "Trails" }).click();
    await area().waitFor({ state: "detached" });
    await page.goBack();
    expect(await area().inputValue()).toBe("Good morning");
    await page.getByRole("button", { name: "Try again" }).click();
    await part("translations").locator("p[lang=zh-TW]").waitFor();
  });

  test("recorded turns make one trail, and a slower earlier answer does not replace a later one", async () => {
    await page.getByLabel("Record in the trail").check();
    const release = await holdNext();
    await area().fill("Tell me a joke");
    await Promise.all([page.waitForRequest("**/v1/turn"), area().press("Control+Enter")]);
    await say("Thank you");
    const [late] = await Promise.all([page.waitForResponse("**/v1/turn"), release()]);
    await late.finished();
    const { trails } = await site.client.trail.trails();
    expect(trails).toMatchObject([{ events: 2 }]);
    const link = page.getByRole("link", { name: "Open the trail" });
    expect(await link.getAttribute("href")).toBe(`#/trails/${trails[0].trail_id}`);
    expect(await part("slot-text").locator("p").first().textContent()).toBe("Thank you");
    await page.getByLabel("Record in the trail").uncheck();
  });

  test("a reply is Markdown that runs nothing, fetches nothing and keeps to its card", async () => {
    await page.getByLabel("Get a reply").check();
    await say("Where is my order?");
    const reply = page.locator(".playground-reply");
    expect(await reply.locator("strong").innerText()).toBe("on its way");
    expect(await reply.getByRole("link").allInnerTexts()).toEqual(["Top", "A map"]);
    expect(await reply.locator("img, script").count()).toBe(0);
    await reply.getByRole("link", { name: "Top" }).click();
    expect(page.url()).not.toContain("#top");
    expect(await violations(page)).toEqual([]);
    await page.setViewportSize(PHONE);
    expect(await overflow(page)).toBe(0);
  });

  test("a key that may only read is told so, in Chinese on a phone", async () => {
    const phone = await site.open("/", { role: "ReadOnly", locale: "zh-CN", viewport: PHONE });
    await phone.getByRole("button", { name: "¿Dónde está mi pedido?" }).click();
    await phone.getByText("发送消息需要 Execute 或 Admin 角色的密钥。").waitFor();
    expect(await phone.getByLabel("你的消息").inputValue()).toBe("¿Dónde está mi pedido?");
    expect(await overflow(phone)).toBe(0);
  });
});
