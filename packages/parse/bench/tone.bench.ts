// What tone and segment types cost beside classifying the intent of the same turns, and on the longest turn.
import { readFileSync } from "node:fs";
import { limits } from "@earthcloud/glyphir";
import { modelDirectory } from "@earthcloud/model-parse";
import { loadDomain } from "@earthcloud/parse";
import { reportGrowth } from "../../../scripts/bench/growth.js";
import { cpuMedian, scaled } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";
import { segmentType } from "../src/block/segment-type.js";
import { readTone } from "../src/tone/read-tone.js";

const TURNS = [
  ["Set an alarm for seven", "alarm_set"],
  ["Could you please send me the report?", "email_sendemail"],
  ["This is useless, fix it now", "report_problem"],
  ["The river froze early that winter.", "unknown"],
] as const;

const ROUNDS = scaled(2000);

async function microseconds(run: (text: string, intent: string) => unknown): Promise<number> {
  const time = await cpuMedian(() => {
    for (let round = 0; round < ROUNDS; round++) for (const [text, intent] of TURNS) run(text, intent);
  });
  return time / ROUNDS / TURNS.length;
}

function tone(text: string, intent: string): unknown {
  return readTone(text, "en", [{ segment_id: "seg_1", type: segmentType(text, intent, false, "en") }], { intent });
}

const english = loadDomain(readFileSync(`${modelDirectory}intents/en.ecm`));
const [theirs, ours] = [await microseconds((text) => english.classify(text)), await microseconds(tone)];
report({ what: "Tone and type of a short turn", unit: "µs", ours, peer: "its intent", theirs });
await reportGrowth("Tone", ["Why is it not working? "], scaled(limits.text, 1000), (text) => tone(text, "unknown"));
