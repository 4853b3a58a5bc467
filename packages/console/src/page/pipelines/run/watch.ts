import type { Client, RunEvent, RunResult } from "@earthcloud/client";

/** How long a run waits for the event stream to open, and its result for the last event. */
const PATIENCE_MS = 2000;

/** `crypto.randomUUID` is missing from a page that is served over plain HTTP to another machine. */
export function newExecutionId(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(30))].map((byte) => (byte % 16).toString(16));
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => digits.pop() as string);
}

function briefly(promise: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(done, PATIENCE_MS);
    function done(): void {
      clearTimeout(timer);
      resolve();
    }
    promise.then(done, done);
  });
}

/**
 * Starts a run once its events can be heard. If they cannot, it runs all the same, and `lossy` says that some are missing.
 */
export async function watched<Result extends RunResult>(
  client: Client,
  executionId: string,
  start: () => Promise<Result>,
  onEvent: (event: RunEvent) => void,
): Promise<{ result: Result; lossy: boolean }> {
  const events = client.pipelines.follow({ executionId });
  const heard = { start: false, end: false, open: 0 };
  async function listen(): Promise<void> {
    for await (const event of events) {
      heard.start ||= event.type === "execution:start";
      heard.end ||= event.type === "execution:complete";
      if ("moduleId" in event) heard.open += event.type === "module:start" ? 1 : -1;
      onEvent(event);
    }
  }
  const listening = listen().catch(() => {});
  try {
    await briefly(events.connected);
    const result = await start();
    await briefly(listening);
    return { result, lossy: !heard.start || !heard.end || (result.status === "completed" && heard.open !== 0) };
  } finally {
    events.close();
  }
}
