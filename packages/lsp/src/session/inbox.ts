import { action, type Operation } from "effection";
import type { Frame } from "../wire/frames.js";
import { inWords, WAITING_MESSAGES, WAITING_SIZE } from "./limits.js";

const sizeOf = (frame: Frame): number => ("text" in frame ? frame.text.length : 0);
const FLOODED = `Closing: over ${inWords(WAITING_MESSAGES)} messages or ${inWords(WAITING_SIZE)} characters are waiting.`;

/** The messages that wait their turn. If too many do, it ends: dropping one would leave a document out of step. */
export class Inbox {
  private frames: Frame[] = [];
  private size = 0;
  private isEnded = false;
  private wake: (() => void) | undefined;

  add(frames: Frame[]): void {
    if (this.isEnded) return;
    for (const frame of frames) {
      this.frames.push(frame);
      this.size += sizeOf(frame);
    }
    if (this.frames.length > WAITING_MESSAGES || this.size > WAITING_SIZE) {
      this.frames = [{ fault: FLOODED }];
      this.isEnded = true;
    }
    this.wake?.();
  }

  /** What is waiting is still given out. */
  end(): void {
    this.isEnded = true;
    this.wake?.();
  }

  *next(): Operation<Frame | undefined> {
    while (this.frames.length === 0 && !this.isEnded) {
      yield* action<void>((resolve) => {
        this.wake = resolve;
        return () => {
          this.wake = undefined;
        };
      });
    }
    const frame = this.frames.shift();
    if (frame) this.size -= sizeOf(frame);
    return frame;
  }
}
