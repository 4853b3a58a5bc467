import { isUtf8 } from "node:buffer";
import { FileError } from "./error.js";

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];
const SAMPLE = 65_536;

/** UTF-16 without a mark shows in its zero bytes: line ends and ASCII have one, always on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros: [number, number] = [0, 0];
  for (const [at, byte] of bytes.subarray(0, SAMPLE).entries()) if (byte === 0) zeros[at % 2 ? 1 : 0]++;
  const [even, odd] = zeros;
  if (bytes.length % 2 === 1 || even + odd < Math.max(2, Math.min(bytes.length, SAMPLE) / 100)) return undefined;
  return odd > 3 * even ? "utf-16le" : even > 3 * odd ? "utf-16be" : undefined;
}

export interface Decoded {
  text: string;
  /** The code page that was guessed, when nothing in the file or the options said which. Tell the user. */
  guessed?: string;
}

/** Text from bytes, with `\n` for every kind of line end. A byte-order mark outranks `encoding`. */
export async function decode(bytes: Buffer, name: string, encoding?: string): Promise<Decoded> {
  const head = bytes.toString("hex", 0, 4);
  if (head === "504b0304" || head === "d0cf11e0") {
    throw new FileError(`${name} is a workbook or an archive, not text. Save it as CSV.`);
  }
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const tidy = (text: string): string =>
    // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with Ctrl-Z
    text.replace(/\r+\n|\r/g, "\n").replace(/(?<=^|\n)\ufeff+|\x1a$/g, "");
  if (known === "utf-8" && isUtf8(bytes)) return { text: tidy(bytes.toString()) };
  const { decodeAs, guessCodePage } = await import("./code-pages.js");
  const chosen = known ?? guessCodePage(bytes, name);
  return { text: tidy(decodeAs(bytes, chosen, name)), ...(known ? {} : { guessed: chosen }) };
}
