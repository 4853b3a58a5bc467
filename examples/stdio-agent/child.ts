import { implementAgent } from "@earthcloud/agent";
import { serveStdio } from "@earthcloud/transport/stdio-agent";
import { main } from "effection";
import { Words } from "./words.js";

const segmenter = new Intl.Segmenter(undefined, { granularity: "word" });

const words = implementAgent(Words, {
  *count({ text }) {
    return { words: [...segmenter.segment(text)].filter(({ isWordLike }) => isWordLike).length };
  },
});

await main(() => serveStdio(words));
