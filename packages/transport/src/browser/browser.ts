import { agent, type IrFunction, operation } from "@earthcloud/agent";
import { createQueue, type Operation, resource, scoped, spawn } from "effection";
import { type LocalCapability, runWorkflow } from "../browser-executor/capability.js";
import { inprocessTransport } from "../inprocess/inprocess.js";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";
import { type LaunchOptions, launchPage } from "./launch.js";
import { drivePage } from "./page.js";

/**
 * The agent behind `browserTransport`: one page, and workflows that run in it.
 * @example
 * yield* invoke(Browser.navigate({ url: "http://localhost:3000/" }));
 * const body = { tisyn: "eval", id: "dom.title", data: null };
 * const title = yield* invoke(Browser.execute({ workflow: { tisyn: "fn", params: [], body } }));
 */
export const Browser = agent("browser", {
  navigate: operation<{ url: string }, void>(),
  execute: operation<{ workflow: IrFunction }, unknown>(),
});

export interface BrowserTransportOptions extends LaunchOptions {
  /** The file of an IIFE bundle that calls `createBrowserExecutor`. Without it no browser is started. */
  executor?: string | URL;
  /** What workflows may use when there is no `executor`. With one, the bundle brings its own. */
  capabilities?: readonly LocalCapability[];
  /** The page to open first, and again after a restart. */
  url?: string;
}

/** A caller can reach the host's files only if the host itself began with a page from disk. */
function checkUrl(url: unknown, first: string | undefined): string {
  const schemes = ["http:", "https:", "data:", "about:", ...(first?.startsWith("file:") ? ["file:"] : [])];
  if (typeof url === "string" && URL.canParse(url) && schemes.includes(new URL(url).protocol)) return url;
  const error = new TypeError(`'url' must be an absolute URL that begins with one of: ${schemes.join(" ")}`);
  throw Object.assign(error, { code: "invalid_request" });
}

function openBrowser(executor: string | URL, { url, ...launch }: BrowserTransportOptions): Operation<AgentTransport> {
  return resource(function* (provide) {
    const inbox = createQueue<unknown, Error>();
    const page = yield* drivePage(yield* launchPage(executor, launch), inbox.close);
    if (url !== undefined) yield* scoped(() => page.navigate(checkUrl(url, url)));
    const local = yield* inprocessTransport(Browser, {
      navigate: (input) => page.navigate(checkUrl(input?.url, url)),
      execute: (input) => page.execute(input?.workflow),
    })();
    const answers = yield* local.receive;
    yield* spawn(function* () {
      for (let next = yield* answers.next(); !next.done; next = yield* answers.next()) inbox.add(next.value);
      inbox.close(new Error("The browser agent has stopped."));
    });
    yield* provide({
      ...local,
      receive: {
        *[Symbol.iterator]() {
          return inbox;
        },
      },
    });
  });
}

/**
 * Serves `Browser`. With `executor` each connection has a browser of its own, started through playwright-core.
 * Without it workflows run in this process against `capabilities`, and `navigate` throws.
 * @example
 * yield* installRemoteAgent(Browser, browserTransport({ executor: "executor.js", executablePath: "/usr/bin/chromium" }));
 */
export function browserTransport(options: BrowserTransportOptions = {}): AgentTransportFactory {
  const { executor, capabilities = [] } = options;
  if (executor !== undefined) return () => openBrowser(executor, options);
  return inprocessTransport(Browser, {
    navigate(): never {
      throw new Error("browser.navigate needs a real browser: give browserTransport the option 'executor'.");
    },
    execute: (input) => runWorkflow(capabilities, input?.workflow),
  });
}
