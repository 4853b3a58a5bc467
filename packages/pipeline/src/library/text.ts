import { countCharacters, replaceText, splitText } from "@earthcloud/pipeline-lang/runtime";
import type { Module } from "../modules/module.js";
import { BOOLEAN, builtIns, INT, STRING, STRINGS } from "./built-in.js";

type Text = { text: string };

const transforms = builtIns({ namespace: "text", tags: ["text", "transform"], published: true }, [
  {
    name: "Uppercase",
    description: "Converts text to upper case",
    params: { text: STRING },
    returns: STRING,
    run: ({ text }: Text) => text.toUpperCase(),
  },
  {
    name: "Lowercase",
    description: "Converts text to lower case",
    params: { text: STRING },
    returns: STRING,
    run: ({ text }: Text) => text.toLowerCase(),
  },
  {
    name: "Trim",
    description: "Removes white space from both ends",
    params: { text: STRING },
    returns: STRING,
    run: ({ text }: Text) => text.trim(),
  },
  {
    name: "Replace",
    description: "Replaces every occurrence of a literal text",
    params: { text: STRING, find: STRING, replace: STRING },
    returns: STRING,
    run: ({ text, find, replace }: Text & { find: string; replace: string }) => replaceText(text, find, replace),
  },
]);

const analyses = builtIns({ namespace: "text", tags: ["text", "analysis"], published: true }, [
  {
    name: "WordCount",
    description: "Counts the runs of characters between white space",
    params: { text: STRING },
    returns: INT,
    output: "count",
    run: ({ text }: Text) => countWords(text),
  },
  {
    name: "TextLength",
    description: "Counts characters as a reader sees them",
    params: { text: STRING },
    returns: INT,
    output: "length",
    run: ({ text }: Text) => countCharacters(text),
  },
  {
    name: "Contains",
    description: "Tells whether the text holds another, in the same case",
    params: { text: STRING, substring: STRING },
    returns: BOOLEAN,
    output: "contains",
    run: ({ text, substring }: Text & { substring: string }) => text.includes(substring),
  },
]);

const splits = builtIns({ namespace: "text", tags: ["text", "split"], published: true }, [
  {
    name: "SplitLines",
    description: "Cuts text into lines, without the empty ones at its end",
    params: { text: STRING },
    returns: STRINGS,
    output: "lines",
    run: ({ text }: Text) => withoutEmptyEnd(splitText(text.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n"), "\n")),
  },
  {
    name: "Split",
    description: "Cuts text at a literal delimiter, without the empty parts at its end",
    params: { text: STRING, delimiter: STRING },
    returns: STRINGS,
    output: "parts",
    run: ({ text, delimiter }: Text & { delimiter: string }) => withoutEmptyEnd(splitText(text, delimiter)),
  },
]);

export const textModules: Module[] = [...transforms, ...analyses, ...splits];

function countWords(text: string): number {
  const word = /\S+/g;
  let count = 0;
  while (word.test(text)) count++;
  return count;
}

function withoutEmptyEnd(parts: string[]): string[] {
  return parts.slice(0, parts.findLastIndex((part) => part !== "") + 1);
}
