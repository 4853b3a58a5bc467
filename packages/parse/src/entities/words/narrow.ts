/** The zero of each script's digits: Arabic, Persian, the Indic scripts, Thai, Lao, Tibetan, Myanmar and Khmer. */
const ZEROS = [
  0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0xf20, 0x1040, 0x17e0,
];
const PLAIN = new Map<string, string>([
  ...ZEROS.flatMap((zero) => [..."0123456789"].map((digit, at) => [String.fromCharCode(zero + at), digit] as const)),
  ...[..."’−‑٫٬￥￡￦"].map((mark, at) => [mark, "'--.,¥£₩".charAt(at)] as const),
]);
/** Full-width marks are narrowed only between digits: elsewhere they are the sentence's own punctuation. */
const WIDE =
  "[０-９Ａ-Ｚａ-ｚ＄％＋－＃＠]|(?<=[\\d０-９])[．：／](?=[\\d０-９])|(?<=[０-９])，(?=[０-９]{3}(?![０-９]))";
const UNUSUAL = new RegExp(`${WIDE}|[${[...PLAIN.keys()].join("")}]`, "g");

/** The text with ASCII for the digits of any script and for full-width forms. Offsets stay the same. */
export function narrow(text: string): string {
  return text.replace(UNUSUAL, (unusual) => PLAIN.get(unusual) ?? String.fromCharCode(unusual.charCodeAt(0) - 0xfee0));
}
