import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { KEYS, noBrowser, overflow, PHONE, type Site, setTheme, startConsole, violations } from "./fixtures/browser.js";

describe.skipIf(noBrowser)("the console's shell", () => {
  let site: Site;
  beforeAll(async () => {
    site = await startConsole({ chain: ["templates"] });
  });
  afterAll(() => site.close());

  const focused = (page) => page.evaluate(() => document.activeElement?.tagName);
  const link = (page, name: string) => page.getByRole("navigation").getByRole("link", { name, exact: true });

  it("takes the key out of the address and the history, keeps it for the tab, and signs out", async () => {
    const page = await site.open();
    const devtools = await page.context().newCDPSession(page);
    const { entries } = await devtools.send("Page.getNavigationHistory");
    expect(entries.map(({ url }) => url)).toEqual(["about:blank", `${site.url}/`]);
    await page.reload();
    await link(page, "Trails").waitFor();
    expect(JSON.stringify(await page.context().storageState())).not.toContain(KEYS.Admin);

    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByLabel("API key").waitFor();
    expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain(KEYS.Admin);
  });

  it("asks for a key, says when it is wrong, and then shows the screen that was asked for", async () => {
    const page = await site.open("/overview", { role: false, viewport: PHONE });
    await page.getByLabel("API key").fill("密钥 with spaces");
    await page.keyboard.press("Enter");
    await page.getByRole("alert").getByText("does not know that key").waitFor();
    expect([await violations(page), await overflow(page)]).toEqual([[], 0]);
    await page.getByLabel("API key").fill(` ${site.url}/#token=${KEYS.ReadOnly} `);
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Overview", level: 1 }).waitFor();

    await page.goto(`${site.url}/#token=revoked`);
    await page.getByRole("alert").getByText("does not know that key").waitFor();
    await page.goto(`${site.url}/#token=${KEYS.Execute}`);
    await page.getByRole("heading", { name: "Overview", level: 1 }).waitFor();
    expect(page.url()).toBe(`${site.url}/#/overview`);
    await page.close();
  });

  it("asks for no key where the server wants none", async () => {
    const { url } = await site.host.serve({ port: 0, keys: false });
    const page = await site.open("/", { role: false, url });
    expect(await page.title()).toBe("Playground · EarthCloud");
    expect(await page.getByRole("button", { name: "Sign out" }).count()).toBe(0);
  });

  it("follows the browser's language and theme until told otherwise, and remembers", async () => {
    const page = await site.open("/nowhere/%E0", { locale: "zh-TW", colorScheme: "dark" });
    const state = () =>
      page.evaluate(() => [document.documentElement.lang, document.title, document.documentElement.dataset.theme]);
    expect(await state()).toEqual(["zh-CN", "页面不存在 · EarthCloud", "dark"]);
    expect(await violations(page)).toEqual([]);
    await setTheme(page, "light");
    expect(await violations(page)).toEqual([]);

    await page.getByRole("button", { name: "English" }).click();
    await page.getByRole("button", { name: "Dark theme" }).click();
    await page.reload();
    await page.getByRole("heading", { name: "Page not found" }).waitFor();
    await expect.poll(state).toEqual(["en", "Page not found · EarthCloud", "dark"]);

    // The theme does not wait for the page's main script.
    await page.route("**/main-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
    await page.reload();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)).toBe(
      "rgb(10, 14, 26)",
    );
  });

  it("moves the focus to the content from the skip link and on navigation", async () => {
    const page = await site.open("/nowhere", { locale: "en-GB" });
    await page.reload();
    await link(page, "Trails").waitFor();
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").innerText()).toBe("Skip to content");
    await page.keyboard.press("Enter");
    expect([await focused(page), page.url()]).toEqual(["MAIN", `${site.url}/#/nowhere`]);
    await link(page, "Overview").press("Enter");
    await expect.poll(() => focused(page)).toBe("MAIN");
    expect(await link(page, "Overview").getAttribute("aria-current")).toBe("page");
    await page.close();
  });

  it("says when the server is unreachable, outlives a screen that cannot load, and recovers", async () => {
    const page = await site.open("/nowhere");
    await page.route("**/v1/**", (route) => route.abort());
    await page.reload();
    const notice = page.getByText("The server cannot be reached");
    await notice.waitFor();

    await page.route("**/assets/*", (route) => route.abort());
    await link(page, "Pipelines").click();
    await page.getByText("This screen could not be shown").waitFor();
    expect(site.problems.splice(0).join("\n")).toContain("dynamically imported module");
    await page.unrouteAll();
    await link(page, "Playground").click();
    await page.getByRole("heading", { name: "Playground", level: 1 }).waitFor();
    await notice.waitFor({ state: "hidden" });
  });
});
