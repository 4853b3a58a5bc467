// What tone and segment types cost beside classifying the intent of the same turns, and on the longest turn.
import { readFileSync } from "node:fs";
import { modelDirectory } from "@earthcloud/model-parse";
import { segmentType } from "../src/block/segment-type.js";
import { loadDomain } from "../src/index.js";
import { readTone } from "../src/tone/read-tone.js";

const TURNS = [
  ["Set an alarm for seven", "alarm_set"],
  ["Could you please send me the report?", "email_sendemail"],
  ["This is useless, fix it now", "report_problem"],
  ["The river froze early that winter.", "unknown"],
] as const;

/** Microseconds of processor time a call, in the best of five rounds. */
function time(calls: number, run: (text: string, intent: string) => unknown): number {
  const rounds = Array.from({ length: 5 }, () => {
    const start = process.cpuUsage();
    for (let call = 0; call < calls; call += TURNS.length) for (const [text, intent] of TURNS) run(text, intent);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / calls;
  });
  return Math.min(...rounds);
}

function tone(text: string, intent: string): unknown {
  return readTone(text, "en", [{ segment_id: "seg_1", type: segmentType(text, intent, false, "en") }], { intent });
}

const english = loadDomain(readFileSync(`${modelDirectory}intents/en.ecm`));
const intent = time(8000, (text) => english.classify(text));
const short = time(8000, tone);
const longest = "Why is it not working? ".repeat(4347);
const long = time(40, () => tone(longest, "unknown"));
console.log(`Tone and type: ${short.toFixed(1)} µs a turn, ${(short / intent).toFixed(1)} × the intent alone`);
console.log(`${longest.length} characters: ${(long / short).toFixed(0)} × a short turn`);
