import { analyse } from "chardet";
import iconv from "iconv-lite";
import { FileError } from "./error.js";

const SAMPLE_LINES = 2000;
const OVERRIDE = "Save it as UTF-8, or name its encoding (--encoding).";

/** Double-byte code pages accept each other's bytes, but only the right one gives these commonest characters. */
const COMMONEST: Record<string, RegExp> = {
  gb18030: /[的一是不了我你您在有这个们请好吗谢要到下上么怎为什天，。？！]/g,
  big5: /[的一是不了我你您在有這個們請好嗎謝要到下上麼怎為什天，。？！]/g,
  shift_jis: /[ぁ-ん、。]/g,
  "euc-kr": /[이다는을를가에요하고지해주세어니습]/g,
};

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export function guessCodePage(bytes: Buffer, name: string): string {
  if (bytes.includes(0)) throw new FileError(`${name} is not a text file.`);
  const lines = bytes.toString("latin1").split(/[\r\n]/);
  const foreign = lines.filter((line) => /[\x80-\xff]/.test(line)).slice(0, SAMPLE_LINES);
  const sample = Buffer.from(foreign.join("\n"), "latin1");
  const asUtf8 = sample.toString();
  // Mostly UTF-8: decoding it as that names the broken line.
  if (count(asUtf8, /[^\0-\x7f\ufffd]/g) > 2 * count(asUtf8, /\ufffd/g)) return "utf-8";
  const [best] = Object.entries(COMMONEST)
    .map(([encoding, commonest]) => ({ encoding, text: iconv.decode(sample, encoding), commonest }))
    .filter(({ text }) => !text.includes("\ufffd"))
    .map(({ encoding, text, commonest }) => ({ encoding, share: count(text, commonest) / count(text, /[^\0-\x7f]/g) }))
    .sort((a, b) => b.share - a.share);
  if (best && best.share > 0.08) return best.encoding;
  // Accents scattered among ASCII letters, unless the detector knows better.
  const scattered = count(foreign.join(""), /[\x80-\xff]{3}/g) === 0;
  const [match] = analyse(sample).filter(
    (found) =>
      iconv.encodingExists(found.name) && !found.name.startsWith("UTF") && found.confidence > (scattered ? 40 : 15),
  );
  if (match) return match.name.toLowerCase().replace(/^iso-8859-1$/, "windows-1252");
  if (scattered) return "windows-1252";
  throw new FileError(`${name} is not UTF-8, and its encoding is unclear. ${OVERRIDE}`);
}

export function decodeAs(bytes: Buffer, encoding: string, name: string): string {
  if (!iconv.encodingExists(encoding)) throw new FileError(`Unknown encoding "${String(encoding)}".`);
  const text = iconv.decode(bytes, encoding);
  const broken = text.indexOf("\ufffd");
  if (broken < 0 || /^utf-?(16|32)/i.test(encoding)) return text;
  const line = text.slice(0, broken).split("\n").length;
  throw new FileError(`${name}, line ${line}: the bytes are not ${encoding}. ${OVERRIDE}`);
}
