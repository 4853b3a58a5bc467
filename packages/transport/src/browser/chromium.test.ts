import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { installCrossBoundaryMiddleware, invoke } from "@earthcloud/agent";
import { ensure, run, spawn, until, withResolvers } from "effection";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { outcome } from "../compliance/harness.js";
import { transportComplianceSuite } from "../compliance/index.js";
import { installRemoteAgent, ProgressContext } from "../index.js";
import { Browser, browserTransport } from "./index.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")])
  .find(existsSync);
const launchArgs = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"];

const effect = (id, data: unknown = null) => ({ tisyn: "eval", id, data: { tisyn: "quote", expr: data } });
const workflow = (body) => ({ tisyn: "fn" as const, params: [], body });
const execute = (id, data?) => invoke(Browser.execute({ workflow: workflow(effect(id, data)) }));
const navigate = (url) => invoke(Browser.navigate({ url }));
const scenario = (name, body) => test(name, () => run(body).then(() => {}));

describe.skipIf(!executablePath && !process.env.EARTHCLOUD_TEST_REAL)(
  "in a real browser (needs chromium on PATH)",
  () => {
    const launch = chromium.launch.bind(chromium);
    let folder: string;
    let shared: any;
    let current: any;
    const transport = (options = {}) =>
      browserTransport({ executor: join(folder, "executor.js"), executablePath, launchArgs, ...options });

    beforeAll(async () => {
      expect(executablePath, "chromium on PATH").toBeDefined();
      folder = mkdtempSync(join(tmpdir(), "earthcloud-browser-"));
      await build({
        entryPoints: [join(import.meta.dirname, "fixtures/executor.js")],
        outfile: join(folder, "executor.js"),
        bundle: true,
        format: "iife",
        external: ["node:*"],
        tsconfig: join(import.meta.dirname, "../../../../tsconfig.base.json"),
      });
      // A launch takes seconds, so connections share one Chromium until it dies, each in a context of its own.
      vi.spyOn(chromium, "launch").mockImplementation(async (options) => {
        if (!shared?.isConnected()) shared = await launch(options);
        const browser = shared;
        let context: any;
        return {
          async newContext(settings) {
            current = context = await browser.newContext(settings);
            return context;
          },
          close: () => context.close(),
        } as any;
      });
    });
    afterAll(async () => {
      await shared?.close();
      if (folder) rmSync(folder, { recursive: true });
    });

    async function killBrowser() {
      const { processInfo } = await (await shared.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
      process.kill(processInfo.find(({ type }) => type === "browser").id, "SIGKILL");
    }

    /** Turns each call of the suite's agent into a workflow that makes that call in the page. */
    function retarget(message) {
      const { method, params } = message;
      if (params?.agentId === "compliance") return { ...message, params: { ...params, agentId: "browser" } };
      if (method !== "execute") return message;
      const [payload] = params.args;
      const call = effect(`compliance.${params.operation}`, payload);
      // Inside a workflow even quoted data is validated, so a key named `tisyn` has to be computed.
      const data =
        payload?.tisyn && effect("construct", { ...payload, tisyn: effect("concat", { parts: [payload.tisyn] }) });
      const args = [{ workflow: workflow(data ? { ...call, data } : call) }];
      return { ...message, params: { ...params, operation: "execute", args } };
    }
    function* hosted() {
      const connection = yield* transport()();
      return { ...connection, send: (message) => connection.send(retarget(message)) };
    }
    transportComplianceSuite("browser", () => hosted, { kill: () => until(killBrowser()) });

    function* hold(key) {
      const held = withResolvers<void>();
      const call = yield* spawn(function* () {
        yield* ProgressContext.set(() => held.resolve());
        return yield* outcome(execute("compliance.hold", key));
      });
      yield* held.operation;
      return call;
    }

    scenario("the executor is in every page, and a navigation fails the calls that it cuts off", function* () {
      const viewport = { width: 640, height: 480 };
      yield* installRemoteAgent(Browser, transport({ url: "data:text/html,<title>One</title>", viewport }));
      expect(yield* execute("dom.look")).toEqual({ title: "One", width: 640 });
      const call = yield* hold("a");
      yield* navigate("data:text/html,<title>Two</title>");
      expect(String(yield* call)).toContain("navigation");
      for (const url of [`file://${folder}/executor.js`, "two.html", 2]) {
        expect(yield* outcome(navigate(url))).toMatchObject({ code: "invalid_request" });
      }
      expect(String(yield* outcome(execute("dom.cycle")))).toContain("circular");
      const tisyn = current.pages()[0].evaluate((ir) => globalThis.__tisyn_execute(ir), workflow(effect("dom.look")));
      expect(yield* until(tisyn)).toEqual({ status: "ok", value: { title: "Two", width: 640 } });
    });

    scenario("cancelling a navigation drops its request, and the page goes on", function* () {
      const asked = withResolvers<void>();
      const dropped = withResolvers<void>();
      const server = createServer((_request, response) => {
        response.on("close", () => dropped.resolve());
        asked.resolve();
      });
      yield* until(new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve)));
      yield* ensure(() => void server.close());
      yield* installRemoteAgent(Browser, transport());
      const call = yield* spawn(() => navigate(`http://127.0.0.1:${(server.address() as any).port}/`));
      yield* asked.operation;
      yield* call.halt();
      yield* dropped.operation;
      expect(yield* execute("compliance.echo", 1)).toBe(1);
    });

    scenario("middleware guards a workflow's effects in the page", function* () {
      yield* installRemoteAgent(Browser, transport());
      const body = effect("throw", { message: { tisyn: "ref", name: "id" } });
      yield* installCrossBoundaryMiddleware({ tisyn: "fn", params: ["id", "data"], body });
      expect(yield* outcome(execute("dom.look"))).toMatchObject({ name: "ExplicitThrow", message: "dom.look" });
    });

    scenario("a crash of the page alone is a lost connection, and the next call has a new page", function* () {
      yield* installRemoteAgent(Browser, transport(), { reconnectWaitMs: 60_000 });
      const call = yield* hold("a");
      const devtools: any = yield* until(current.newCDPSession(current.pages()[0]));
      devtools.send("Page.crash").catch(() => {});
      expect(yield* call).toMatchObject({ name: "ConnectionError", code: "unavailable" });
      expect(yield* execute("compliance.echo", 1)).toBe(1);
    });

    test("a script that makes no executor is refused, and its browser is closed", async () => {
      let own: any;
      vi.mocked(chromium.launch).mockImplementationOnce(async (options) => {
        own = await launch(options);
        return own;
      });
      const executor = join(folder, "empty.js");
      writeFileSync(executor, "0");
      await expect(run(() => installRemoteAgent(Browser, transport({ executor })))).rejects.toThrow(
        "createBrowserExecutor",
      );
      expect(own.isConnected()).toBe(false);
    });
  },
);
