import { getCrossBoundaryMiddleware, type IrFunction } from "@earthcloud/agent";
import { ProgressSinkContext } from "@earthcloud/agent/remote";
import { fromApplicationError } from "@earthcloud/protocol";
import { ensure, type Operation, race, sleep, until } from "effection";
import type { Page } from "playwright-core";
import type { PageCall, PageGlobals, PageOutcome } from "../browser-executor/bridge.js";

/** How long a cancelled call may take to clean up before the host stops waiting for it. */
const CLEAN_UP_MS = 1000;

export interface PageDriver {
  navigate(url: string): Operation<void>;
  execute(workflow: IrFunction): Operation<unknown>;
}

/** Waits for work in the page. If the scope ends first, `stop` is called. */
function* stoppable<T>(work: Promise<T>, stop: () => Promise<unknown>): Operation<T> {
  let settled = false;
  yield* ensure(function* () {
    if (!settled) yield* race([until(stop().catch(() => {})), sleep(CLEAN_UP_MS)]);
  });
  return yield* until(
    work.finally(() => {
      settled = true;
    }),
  );
}

/** Drives a page that has the executor in it. `lose` is told when the page or its browser has gone. */
export function* drivePage(page: Page, lose: (reason: Error) => void): Operation<PageDriver> {
  const listeners = new Map<number, ((value: unknown) => void) | undefined>();
  let calls = 0;

  page.on("crash", () => lose(new Error("The browser's page crashed.")));
  page.on("close", () => lose(new Error("The browser or its page was closed.")));
  yield* until(
    page.exposeFunction("__earthcloud_progress", (id: number, value: string) => listeners.get(id)?.(JSON.parse(value))),
  );
  if (!(yield* until(page.evaluate(() => "__earthcloud_execute" in globalThis)))) {
    throw new Error("The 'executor' script must be an IIFE bundle that calls createBrowserExecutor() as it loads.");
  }
  const context = page.context();
  // Chromium holds scripts back while a navigation is pending, so window.stop() would come too late.
  const isChromium = context.browser()?.browserType().name() === "chromium";
  const devtools = isChromium ? yield* until(context.newCDPSession(page)) : undefined;

  /** A dying browser may fail a call before it says that it has gone. That is no error of the call's. */
  function noticeDeath(error: Error): never {
    if (/Target crashed|Page crashed|has been closed/.test(error.message)) lose(error);
    throw error;
  }

  return {
    *navigate(url: string): Operation<void> {
      const stop = (): Promise<unknown> => devtools?.send("Page.stopLoading") ?? page.evaluate("window.stop()");
      yield* stoppable(page.goto(url).catch(noticeDeath), stop);
    },
    *execute(workflow: IrFunction): Operation<unknown> {
      const id = calls++;
      const call: PageCall = { workflow, middleware: yield* getCrossBoundaryMiddleware() };
      listeners.set(id, yield* ProgressSinkContext.get());
      try {
        const answer = page.evaluate(
          ([id, text]) => (globalThis as unknown as PageGlobals).__earthcloud_execute(id, text),
          [id, JSON.stringify(call)] as const,
        );
        const cancel = (): Promise<void> =>
          page.evaluate((id) => (globalThis as unknown as PageGlobals).__earthcloud_cancel(id), id);
        const outcome: PageOutcome = JSON.parse(yield* stoppable(answer.catch(noticeDeath), cancel));
        if (outcome.status !== "ok") throw fromApplicationError(outcome.error);
        return outcome.value;
      } finally {
        listeners.delete(id);
      }
    },
  };
}
