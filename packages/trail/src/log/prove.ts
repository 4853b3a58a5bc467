import { EarthCloudError } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { Snapshot } from "../store/port.js";
import { joinPeaks } from "../tree/frontier.js";
import { readPeaks } from "../tree/stored-tree.js";
import { consistencyRanges, inclusionRanges, type Range } from "../verify/shape.js";
import type { Input, Output } from "./calls.js";

function rangesFor(input: Input<"prove">, size: number, logSize: number): Range[] {
  const refuse = (message: string): EarthCloudError => new EarthCloudError("invalid_request", message);
  if (size > logSize) throw refuse(`'size' must be at most ${logSize}, the number of events in the log.`);
  if (input.kind === "inclusion") {
    if (input.index >= size) throw refuse(`'index' must be below the size, ${size}.`);
    return inclusionRanges(input.index, size);
  }
  if (input.from < 1 || input.from > size) throw refuse(`'from' must be at least 1 and at most the size, ${size}.`);
  return consistencyRanges(input.from, size);
}

export function* prove(snapshot: Snapshot, input: Input<"prove">, logSize: number): Operation<Output<"prove">> {
  const { size = logSize } = input;
  const peaks = yield* readPeaks(snapshot, [[0, size], ...rangesFor(input, size, logSize)]);
  const [root = "", ...hashes] = peaks.map(joinPeaks);
  return { size, root, hashes };
}
