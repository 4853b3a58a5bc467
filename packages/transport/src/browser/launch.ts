import { readFile } from "node:fs/promises";
import { ensure, type Operation, until } from "effection";
import type { Page } from "playwright-core";

const ENGINES = ["chromium", "firefox", "webkit"] as const;

export interface LaunchOptions {
  /** `chromium` by default. */
  engine?: (typeof ENGINES)[number];
  /** The browser to start, if not the one that Playwright installed. */
  executablePath?: string;
  /** True by default. */
  headless?: boolean;
  launchArgs?: string[];
  /** 1280 by 720 by default. */
  viewport?: { width: number; height: number };
}

async function loadPlaywright(): Promise<typeof import("playwright-core")> {
  try {
    return await import("playwright-core");
  } catch (cause) {
    throw new Error("The option 'executor' needs the package playwright-core: install it.", { cause });
  }
}

/** Starts a browser that lasts as long as the scope. Every document in its one page begins by running `executor`. */
export function* launchPage(executor: string | URL, options: LaunchOptions): Operation<Page> {
  const { engine = "chromium", executablePath, headless = true, launchArgs = [] } = options;
  if (!ENGINES.includes(engine)) throw new TypeError(`'engine' must be one of ${ENGINES.join(", ")}, not '${engine}'.`);
  const content = yield* until(readFile(executor, "utf8"));
  const launching = (yield* until(loadPlaywright()))[engine].launch({
    executablePath,
    headless,
    args: launchArgs,
    // Playwright turns the sandbox off for everyone. Only root needs that.
    chromiumSandbox: process.getuid?.() !== 0,
    // Signals are for the application to handle, by ending this scope.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  // Registered first, so that a halt during the launch leaves no browser behind.
  yield* ensure(() => until(launching.then((browser) => browser.close()).catch(() => {})));
  const browser = yield* until(launching);
  const context = yield* until(browser.newContext({ viewport: options.viewport ?? { width: 1280, height: 720 } }));
  yield* until(context.addInitScript({ content }));
  return yield* until(context.newPage());
}
