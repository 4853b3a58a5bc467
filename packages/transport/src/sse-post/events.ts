import type { ClientRequest, IncomingMessage } from "node:http";
import { action, type Operation } from "effection";
import { createParser } from "eventsource-parser";
import { decode, unreadable } from "../network/codec.js";
import { type Dial, describeError, describeStatus } from "../network/dial.js";
import { type Inbox, unreachable } from "../network/flow.js";

/** Room for the field names around a message. */
const FRAMING_CHARS = 64;

/** Waits until the agent has answered a request with an event stream. */
export function openEvents(request: ClientRequest, { url, connectTimeoutMs }: Dial): Operation<IncomingMessage> {
  return action((resolve, reject) => {
    const fail = (why: string, cause?: Error): void =>
      reject(unreachable(`Could not connect to ${url.origin}: ${why}.`, cause));
    const timer = setTimeout(fail, connectTimeoutMs, `no answer in ${connectTimeoutMs} ms`);
    request.on("error", (error) => fail(describeError(error), error));
    request.once("response", (response) => {
      const { statusCode = 0, headers } = response;
      if (statusCode >= 300) fail(describeStatus(statusCode));
      else if (/^text\/event-stream/i.test(headers["content-type"] ?? "")) resolve(response);
      else fail("the answer is not text/event-stream");
    });
    return () => clearTimeout(timer);
  });
}

/** Puts a stream's messages in the inbox, and closes that when the stream ends. */
export function readEvents(response: IncomingMessage, inbox: Inbox, maxBytes: number): void {
  function tooLarge(): void {
    inbox.close(`The event stream failed: a message was over the limit of ${maxBytes} bytes.`);
    response.destroy();
  }
  const parser = createParser({
    maxBufferSize: maxBytes + FRAMING_CHARS,
    onError: (error) => error.type === "max-buffer-size-exceeded" && tooLarge(),
    onEvent({ data }): void {
      const bytes = Buffer.byteLength(data);
      if (bytes > maxBytes) tooLarge();
      const message = inbox.closed ? undefined : (decode(data) ?? unreadable(data));
      if (message === undefined || inbox.add(message, bytes) || response.isPaused()) return;
      response.pause();
      inbox.whenRoom(() => response.resume());
    },
  });
  response.setEncoding("utf8").on("data", (text: string) => inbox.closed || parser.feed(text));
  response.once("close", () =>
    inbox.close(
      response.complete ? "The agent ended the event stream." : "The event stream was cut without a goodbye.",
    ),
  );
}
