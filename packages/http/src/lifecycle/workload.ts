import type { ServerResponse } from "node:http";
import type { Logger } from "pino";
import { Refusal, shuttingDown } from "../errors.js";
import type { Settings } from "../options.js";
import { whenOver } from "./response-end.js";

/** How long cancelled work has to unwind and to say so. */
const UNWIND_MS = 1000;
/** Streams of callers without a key, which are counted apart so that they cannot crowd out the others. */
const MOST_GUESTS = 64;

/** A request's place, held until its response is over and its work has ended. */
export class Ticket {
  stopped = false;
  #left = false;
  #acts = false;
  #halt: (() => void) | undefined;
  readonly #release: () => void;

  constructor(response: ServerResponse, release: () => void) {
    this.#release = release;
    whenOver(response, () => {
      this.#left = true;
      if (!this.#halt) release();
      else if (!this.#acts) this.stop();
    });
  }

  /** Work that `acts` goes on after its caller has left. */
  begin(halt: () => void, acts: boolean): void {
    this.#halt = halt;
    this.#acts = acts;
    if (this.#left && !acts) this.stop();
  }

  end(): void {
    this.#halt = undefined;
    if (this.#left) this.#release();
  }

  stop(): void {
    this.stopped = true;
    this.#halt?.();
  }
}

/** What the server is working on: it bounds that, and sees it to an end. */
export class Workload {
  state: "running" | "draining" | "stopped" = "running";
  readonly #requests = new Set<Ticket>();
  readonly #streams = new Set<Ticket>();
  readonly #guests = new Set<Ticket>();
  #admitted = 0;
  #onIdle: (() => void) | undefined;
  #drained: Promise<void> | undefined;

  constructor(
    private readonly settings: Pick<Settings, "maxInFlight" | "maxStreams" | "drainSeconds">,
    private readonly log: Logger,
  ) {}

  get counts(): { active: number; streams: number; admitted: number } {
    return { active: this.#requests.size, streams: this.#streams.size + this.#guests.size, admitted: this.#admitted };
  }

  /** Nothing waits for a place: without one, this throws 429, or 503 during a drain. */
  admit(response: ServerResponse, kind: "requests" | "streams" | "guests"): Ticket {
    if (this.state !== "running") throw shuttingDown();
    const { maxInFlight, maxStreams } = this.settings;
    const [held, most, what] =
      kind === "requests"
        ? [this.#requests, maxInFlight, "requests at once"]
        : kind === "streams"
          ? [this.#streams, maxStreams, "open streams"]
          : [this.#guests, Math.min(maxStreams, MOST_GUESTS), "connections without a key"];
    if (held.size >= most) {
      const message = `The server is at its limit of ${most} ${what}.`;
      throw new Refusal("rate_limited", message, { label: "QueueFull", retryAfter: 1 });
    }
    const ticket = new Ticket(response, () => {
      held.delete(ticket);
      if (this.#isIdle()) this.#onIdle?.();
    });
    held.add(ticket);
    if (kind === "requests") this.#admitted++;
    return ticket;
  }

  /** Refuses new work and ends the streams; then waits for the rest, and cancels what outlasts the time allowed. */
  drain(): Promise<void> {
    this.#drained ??= this.#drain();
    return this.#drained;
  }

  async #drain(): Promise<void> {
    this.state = "draining";
    this.log.info({ running: this.#requests.size, streams: this.counts.streams }, "draining");
    for (const ticket of [...this.#streams, ...this.#guests]) ticket.stop();
    await this.#idle(this.settings.drainSeconds * 1000);
    if (this.#requests.size > 0) this.log.warn({ cancelled: this.#requests.size }, "Work outlasted the drain.");
    for (const ticket of this.#requests) ticket.stop();
    await this.#idle(UNWIND_MS);
    this.state = "stopped";
    this.log.info("stopped");
  }

  #isIdle(): boolean {
    return this.#requests.size + this.#streams.size + this.#guests.size === 0;
  }

  async #idle(milliseconds: number): Promise<void> {
    if (this.#isIdle()) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      timer = setTimeout(resolve, milliseconds);
    });
    clearTimeout(timer);
  }
}
