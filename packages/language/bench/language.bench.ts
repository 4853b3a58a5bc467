// Process CPU time of detection beside tinyld's, and how the other functions grow with awkward text.

import { reportGrowth } from "../../../scripts/bench/growth.js";
import { cpuMedian, cpuOnce, scaled } from "../../../scripts/bench/measure.js";
import { figure, report } from "../../../scripts/bench/report.js";
import { detectLanguage, protectedSpans, splitRequest, splitSentences } from "../src/index.js";

const SENTENCES = [
  "Can you summarise this for my Chinese colleague?",
  "¿Dónde está el pedido que hice el lunes?",
  "Ich kann mich seit gestern nicht anmelden.",
  "Подскажите, где мой заказ?",
  "帮我把这个 pull request merge 到 main branch",
  "明日の会議は何時からですか。",
];

const ROUNDS = scaled(500);

async function microseconds(read: (text: string) => unknown): Promise<number> {
  const time = await cpuMedian(() => {
    for (let round = 0; round < ROUNDS; round++) for (const sentence of SENTENCES) read(sentence);
  });
  return time / ROUNDS / SENTENCES.length;
}

console.log(
  `The first detection, which reads the model: ${figure((await cpuOnce(() => detectLanguage("Hello there"))) / 1000)} ms`,
);
const { detect } = await import("tinyld");
const [ours, theirs] = [await microseconds(detectLanguage), await microseconds(detect)];
report({ what: "Detecting a sentence's language", unit: "µs", ours, peer: "tinyld", theirs });

const AWKWARD = [
  "a",
  "1",
  " ",
  "\n",
  ".",
  "a.",
  "a. ",
  "a/",
  "1.",
  "1 ",
  "a-",
  "a_",
  "`",
  "{",
  "<a ",
  "](",
  "@a",
  "#",
  "“",
  "'a",
  "好。",
  "😀",
  "http://",
  "C:\\a ",
  "+1",
  "a:",
  "hi. ",
  "ก",
];
for (const run of [detectLanguage, protectedSpans, splitSentences, splitRequest]) {
  await reportGrowth(run.name, AWKWARD, scaled(100_000, 1000), (text) => run(`${text} x.y/z_1@`));
}
