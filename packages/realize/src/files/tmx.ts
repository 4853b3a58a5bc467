import { normalizeTag } from "@earthcloud/language";
import { FileError, type TextFile } from "@earthcloud/text-files";
import { SaxesParser } from "saxes";
import type { Entry } from "../memory/entries.js";

/** These hold the markup of the document that a segment came from, not its words. */
const NATIVE_CODE = new Set(["bpt", "ept", "it", "ph", "ut"]);

/** The translation units of a TMX document. Variants in a language that we do not know are passed over. */
export function readTmx({ name, text }: TextFile): Entry[] {
  const entries: Entry[] = [];
  const open: string[] = [];
  let lang: string | undefined;
  const parser = new SaxesParser();
  const add = (words: string): void => {
    const entry = entries.at(-1);
    if (entry && lang && open.includes("seg") && !open.some((tag) => NATIVE_CODE.has(tag))) entry[lang] += words;
  };
  parser.on("opentag", (tag) => {
    open.push(tag.name);
    if (tag.name === "tu") entries.push({});
    if (tag.name !== "tuv") return;
    lang = normalizeTag(tag.attributes["xml:lang"] ?? tag.attributes.lang ?? "");
    if (lang) Object.assign(entries.at(-1) ?? {}, { [lang]: "" });
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", add);
  parser.on("cdata", add);
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    throw new FileError(`${name} is not valid XML, at ${(error as Error).message}`);
  }
  return entries.map((entry) => Object.fromEntries(Object.entries(entry).map(([tag, words]) => [tag, words.trim()])));
}
