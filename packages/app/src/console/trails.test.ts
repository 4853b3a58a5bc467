import { readFileSync } from "node:fs";
import { verifyExport } from "@earthcloud/trail/verify";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { noBrowser, overflow, PHONE, type Site, setTheme, startConsole, violations } from "./fixtures/browser.js";

const HOSTILE = '<img src=x onerror="alert(1)"> [x](javascript:alert(2))';
const ARABIC = "أين طلبي؟";
const TRUST = "earthcloud.v1.trail-trust";

describe.skipIf(noBrowser)("the Trails screen", { timeout: 90_000 }, () => {
  let site: Site;
  let page: Page;

  const say = (trail_id, text, event = {}) =>
    site.host.trail.append({
      event: { trail_id, type: "turn", ...event },
      payload: { request: { turn: { text, lang: event.lang } } },
    });
  const sayMany = (trail_id, count) => Promise.all(Array.from({ length: count }, (_, n) => say(trail_id, `Line ${n}`)));
  const visit = (route) => page.evaluate((hash) => location.replace(hash), `#${route}`);
  const reopen = async (route) => {
    await visit("/trails?trail=none");
    await page.getByText("Nothing matches").waitFor();
    await visit(route);
  };
  const button = (name, on = page) => on.getByRole("button", { name, exact: true });
  const entry = (place) => page.locator(`li[aria-posinset="${place}"]`);
  const until = (read) => expect.poll(read, { timeout: 30_000 });
  const tamper = (pattern, change) =>
    page.route(pattern, async (route) => {
      const json = await (await route.fetch()).json();
      change(json);
      await route.fulfill({ json });
    });

  beforeAll(async () => {
    site = await startConsole();
    await sayMany("long", 400);
    await site.client.turn({ request: { trail_id: "shop/1", turn: { text: "Where is my order?" } } });
    await say("shop/1", HOSTILE);
    await say("shop/1", ARABIC, { lang: "ar", intent: "track", context_links: { room: "desk" } });
    await say("single", "Pay 10 euros");
    page = await site.open("/trails");
  }, 120_000);
  afterAll(() => site?.close(), 60_000);

  test("lists the newest first, and keeps a search for a later turn in the address", async () => {
    await page.getByText("Where is my order?").waitFor();
    expect(await page.locator(".trail-result bdi").allTextContents()).toEqual(["single", "shop/1", "long"]);
    expect(await violations(page)).toEqual([]);
    await page.getByLabel("Room").fill("desk");
    await page.keyboard.press("Enter");
    expect(page.url()).toContain("#/trails?room=desk");
    await page.reload();
    expect(await page.getByLabel("Room").inputValue()).toBe("desk");
    await page.getByText(ARABIC).click();
    await page.locator("[aria-current] [lang=ar]").first().waitFor();
  });

  test("verifies each turn with its text, which stays text", async () => {
    await until(() => button("Verified").count()).toBe(3);
    expect(await entry(2).textContent()).toContain(HOSTILE);
    expect(await page.locator(".trail-scroller :is(img, a)").count()).toBe(0);
    await setTheme(page, "dark");
    expect(await violations(page)).toEqual([]);
    await setTheme(page, "light");
    await button("Verified").last().press("Enter");
    const { checkpoint } = await site.client.trail.checkpoint();
    expect(await page.getByRole("dialog").textContent()).toContain(checkpoint.verifier_key);
    await page.keyboard.press("Escape");
  });

  test.each([
    [
      "text",
      "**/v1/events/evt*",
      (json) => Object.assign(json.payload.request.turn, { text: "Pay 99 euros" }),
      "text shown is not the one",
    ],
    [
      "event",
      "**/v1/events/evt*",
      (json) => Object.assign(json.trail_event, { intent: "other" }),
      "proof does not lead",
    ],
    ["proof", "**/v1/proofs/inclusion*", (json) => json.hashes.reverse(), "proof does not lead"],
    ["absence of text", "**/v1/events/evt*", (json) => delete json.payload, "neither gave nor marked"],
  ])("a tampered %s fails", async (_, pattern, change, reason) => {
    await tamper(pattern, change);
    await reopen("/trails/single");
    await button("Check failed").click();
    expect(await page.getByRole("dialog").textContent()).toContain(reason);
    await page.unrouteAll({ behavior: "wait" });
    await button("Check again").click();
    await button("Verified").waitFor();
  });

  test.each([
    [{ key: "another+00000000+AAAA" }, "not the one that this browser trusts"],
    [{ size: 9999 }, "shorter than"],
    [{ size: 7 }, "does not continue"],
  ])("warns when it remembers %j, until the reader starts over", async (change, warning) => {
    await page.evaluate(
      ([name, change]) =>
        localStorage.setItem(name, JSON.stringify({ ...JSON.parse(localStorage.getItem(name)), ...change })),
      [TRUST, change],
    );
    await reopen("/trails/single");
    await button("Not checked").waitFor();
    expect(await page.getByRole("alert").textContent()).toContain(warning);
    await button("Review").click();
    await button("Trust this log from now on").click();
    await button("Verified").waitFor();
  });

  test("opens a long trail at its end, and follows only a reader who is there", async () => {
    const scroller = page.locator(".trail-scroller");
    const fromEnd = () => scroller.evaluate((list) => list.scrollHeight - list.scrollTop - list.clientHeight);
    await visit("/trails/long");
    await button("Verified", entry(400)).waitFor();
    await say("long", "Followed");
    await button("Verified", entry(401)).waitFor();
    await until(fromEnd).toBeLessThan(2);
    expect(await scroller.locator("ol > li").count()).toBeLessThan(20);

    await scroller.evaluate((list) => list.scrollBy(0, -600));
    await say("long", "Not followed");
    await button("1 new").waitFor();
    expect(await fromEnd()).toBeGreaterThan(500);
    await button("1 new").click();
    await page.getByText("Not followed").waitFor();

    await button("Start").click();
    await page.getByText("Line 0", { exact: true }).waitFor();
    await until(() =>
      scroller.evaluate((list) => {
        list.scrollBy(0, 1e6);
        return list.querySelector("ol > li:last-child").ariaPosInSet;
      }),
    ).toBe("402");
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("keeps to the end through a burst of more events than it holds", async () => {
    await button("Latest").click();
    await button("Verified", entry(402)).waitFor();
    await sayMany("long", 700);
    await button("Verified", entry(1102)).waitFor();
  });

  test("translates on request, and says that the proof does not cover that", async () => {
    const request = { trail_id: "chinese", turn: { text: "谢谢" } };
    await site.client.turn({ request });
    await visit("/trails/chinese");
    await button("Translate").click();
    await page.getByText("the proof does not cover it").waitFor();
    expect(await page.locator(".trail-translation").textContent()).toMatch(/thank/i);
  });

  test("pages through many results, and says when a filter is refused", async () => {
    await visit("/trails?since=2001-01-01T00:00:00Z");
    const scroller = page.locator(".trail-scroller");
    await until(() =>
      scroller.evaluate((list) => {
        list.scrollBy(0, 1e6);
        return list.textContent;
      }),
    ).toMatch(/Line 0[^L]*$/);
    await scroller.evaluate((list) => list.scrollTo(0, 150 * 68));
    await entry(151).getByText("Line 550").waitFor();
    await visit("/trails?since=yesterday");
    expect(await page.getByRole("alert").textContent()).toContain("since");
  });

  test("misses and repeats nothing when the stream breaks", async () => {
    await say("broken", "First");
    await say("other", "Aside");
    let connections = 0;
    await page.route("**/v1/events/stream*", async (route) => {
      if (connections++ > 0) return route.continue();
      const { trail_event: sent } = await say("broken", "Second");
      await say("broken", "Third");
      await route.fulfill({
        contentType: "text/event-stream",
        body: `id: ${sent.index}\ndata: ${JSON.stringify(sent)}\n\n`,
      });
    });
    await visit("/trails/broken");
    await until(() => button("Verified").count()).toBe(3);
    expect((await page.locator(".trail-scroller").textContent()).match(/First|Second|Third|Aside/g)).toEqual([
      "First",
      "Second",
      "Third",
    ]);
    expect(connections).toBe(2);
    await page.unrouteAll();
  });

  test("exports a file that verifies, and erases an event, then the trail", async () => {
    await visit("/trails/shop%2F1");
    await button("Verified", entry(3)).waitFor();
    await button("Export").click();
    const [download] = await Promise.all([page.waitForEvent("download"), button("Download").click()]);
    const { checkpoint } = await site.client.trail.checkpoint();
    const file = JSON.parse(readFileSync(await download.path(), "utf8"));
    expect(download.suggestedFilename()).toBe("shop-1.json");
    expect(await verifyExport(file, checkpoint.verifier_key)).toMatchObject({ ok: true, payloads: { checked: 3 } });

    await button("Erase event 3").click();
    await button("Erase").click();
    await button("Event verified", entry(3)).waitFor();
    expect(await page.getByText(ARABIC).count()).toBe(0);
    await button("Erase trail").click();
    await button("Erase").click();
    await page.getByText("Erased what was said in 2 events.").waitFor();
    await until(() => button("Event verified").count()).toBe(3);
  });

  test("on a phone in Chinese, says that a key may not erase and that Web Crypto is missing", async () => {
    const phone = await site.open("/", { role: "ReadOnly", locale: "zh-CN", viewport: PHONE });
    await phone.evaluate(
      "Object.defineProperty(crypto, 'subtle', { value: undefined }), location.hash = '#/trails/single'",
    );
    await button("未验证", phone).waitFor();
    await phone.getByText("HTTPS 或 localhost").waitFor();
    expect(await overflow(phone)).toBe(0);
    await button("擦除轨迹", phone).click();
    await button("擦除", phone).click();
    await phone.getByText("你的密钥无权擦除").waitFor();
    expect(await violations(phone)).toEqual([]);
  });
});
