// Process CPU time of detection beside tinyld's, and how the other functions grow with awkward text.
import { detectLanguage, protectedSpans, splitRequest, splitSentences } from "../src/index.js";

function microseconds(work: () => unknown, times = 1): number {
  const before = process.cpuUsage();
  for (let round = 0; round < times; round++) work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / times;
}

const SENTENCES = [
  "Can you summarise this for my Chinese colleague?",
  "¿Dónde está el pedido que hice el lunes?",
  "Ich kann mich seit gestern nicht anmelden.",
  "Подскажите, где мой заказ?",
  "帮我把这个 pull request merge 到 main branch",
  "明日の会議は何時からですか。",
];

console.log(`first detection, model read: ${(microseconds(() => detectLanguage("Hello there")) / 1000).toFixed(0)} ms`);
const { detect } = await import("tinyld");
const [ours = 0, peer = 0] = [detectLanguage, detect].map((run) => {
  const all = (): unknown => SENTENCES.map((sentence) => run(sentence));
  microseconds(all, 1000);
  return microseconds(all, 2000) / SENTENCES.length;
});
console.log(
  `a sentence: ${ours.toFixed(1)} µs; tinyld ${peer.toFixed(1)} µs; ${(peer / ours).toFixed(1)} times as fast`,
);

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
  const cost = (piece: string, length: number): number =>
    microseconds(() => run(`${piece.repeat(length / piece.length)} x.y/z_1@`)) / 1000;
  const [worst] = AWKWARD.map((piece) => ({ piece, tenth: cost(piece, 10_000), full: cost(piece, 100_000) })).sort(
    (a, b) => b.full - a.full,
  );
  if (!worst) continue;
  console.log(
    `${run.name}, slowest 100,000 characters (${JSON.stringify(worst.piece)} repeated): ${worst.full.toFixed(0)} ms; a tenth of them ${worst.tenth.toFixed(0)} ms`,
  );
}
