import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { noBrowser, overflow, PHONE, type Site, setTheme, startConsole, violations } from "./fixtures/browser.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const down = {
  name: "down",
  serves: () => true,
  translate(): never {
    throw new Error("no");
  },
};

describe.skipIf(noBrowser)("the overview", () => {
  let site: Site;
  let page: Page;
  beforeAll(async () => {
    site = await startConsole({ chain: ["own"], translators: [down] });
    page = await site.open("/overview", { role: "ReadOnly" });
  }, 60_000);
  afterAll(() => site.close());

  const row = (name: string) => page.getByRole("row").filter({ has: page.getByText(name, { exact: true }) });
  const setHidden = (hidden: boolean) =>
    page.evaluate(`Object.defineProperty(document, "hidden", { value: ${hidden}, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"))`);

  it("points a newcomer to the playground, and calls nothing untried working", async () => {
    expect(await page.getByRole("link", { name: "Open the playground" }).getAttribute("href")).toBe("#/playground");
    for (const name of ["parse", "down"]) expect(await row(name).innerText()).toContain("Not tried yet");
  });

  it("shows a turn that wrote no trail without a reload, and says whose turns these are", async () => {
    await site.host.turn({
      request: { turn: { text: "Where is my order?", target_langs: ["de"] }, options: { write_trail: false } },
    });
    await page.getByText("Most often English").waitFor();
    expect(await page.locator(".overview-source").innerText()).toContain("this host has handled");
    await row("down")
      .getByText(/Failing|Breaker open/)
      .waitFor();
    expect(await row("parse").innerText()).toContain("Working");
  });

  it("charts the trail for the keyboard and for screen readers, with names as text", async () => {
    const timestamp = new Date(Date.now() - 2 * 86_400_000).toISOString();
    for (const [lang, intent] of [
      ["ar", MARKUP],
      ["ar-EG", "unknown"],
      ["zh-CN", "__proto__"],
      ["ar", MARKUP],
    ])
      await site.host.trail.append({ event: { trail_id: "old", type: "turn", timestamp, lang, intent } });
    await page.getByRole("radio", { name: "Trail" }).check();
    await page.getByText("No turns in the last hour").waitFor();
    await page.getByRole("radio", { name: "Week" }).check();
    await page.getByText("1 of 4 turns").waitFor();
    const cells = page.getByRole("table", { name: "Turns by language" }).locator("thead th, td");
    expect(await cells.allTextContents()).toEqual(["Time", "Arabic", "Chinese", "3", "1"]);

    const chart = page.getByRole("slider", { name: "Turns by intent" });
    await chart.focus();
    expect(await page.locator(".overview-tooltip").innerText()).toContain(MARKUP);
    expect(await chart.getAttribute("aria-valuetext")).toContain(`${MARKUP} 2, __proto__ 1, unknown 1`);
    await page.keyboard.press("ArrowRight");
    expect(await page.locator(".overview-tooltip").innerText()).toContain("No turns");
  });

  it("is accessible in both themes, and fits a phone", async () => {
    expect(await violations(page)).toEqual([]);
    await setTheme(page, "dark");
    await page.setViewportSize(PHONE);
    await expect.poll(() => overflow(page)).toBe(0);
    expect(await violations(page)).toEqual([]);
  });

  it("asks when its tab is shown, not when it is hidden, and claims no health when the server is gone", async () => {
    await setHidden(true);
    await page.waitForTimeout(200);
    let asked = 0;
    await page.route("**/v1/stats/**", (route) => {
      asked++;
      return route.abort();
    });
    await setHidden(true);
    await page.waitForTimeout(200);
    expect(asked).toBe(0);
    await setHidden(false);
    await page.getByText("These figures are from before the failure.").waitFor();
    await expect.poll(() => page.getByText("Working", { exact: true }).count()).toBe(0);
  });
});
