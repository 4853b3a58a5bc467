const SCALES: Record<string, number> = {
  十: 10,
  百: 100,
  千: 1e3,
  万: 1e4,
  亿: 1e8,
  thousand: 1e3,
  million: 1e6,
  billion: 1e9,
};
const DIGITS = "零一二三四五六七八九";

/** "2.5 million", "3万5千" and "三万五千", but not the words 万一, 千万 and 千克. */
export const SCALED =
  /(?<![\d.,])\d[\d.,]{0,15} ?(?:thousand|[mb]illion)\b|(?<![\d.,零一二两三四五六七八九十百千万亿])[\d一二两三四五六七八九十][\d.零一二两三四五六七八九十]{0,12}(?:[百万亿]|千(?![克米瓦卡]))(?![分])(?:[\d零一二两三四五六七八九十百万亿]|千(?![克米瓦卡])){0,16}/g;

/** The value of a match of `SCALED`. */
export function scaledValue(text: string): number {
  let [total, group, digit, last] = [0, 0, 0, 1];
  for (const [part] of text
    .replaceAll(",", "")
    .replaceAll("两", "二")
    .matchAll(/[\d.]+|[a-z]+|\S/g)) {
    const scale = SCALES[part];
    if (scale === undefined) digit = DIGITS.includes(part) ? DIGITS.indexOf(part) : Number(part);
    else if (scale < 1e4) [group, digit] = [group + (digit || 1) * scale, 0];
    else if (scale > total) [total, group, digit] = [(total + group + digit) * scale, 0, 0];
    else [total, group, digit] = [total + (group + digit) * scale, 0, 0];
    last = scale ?? (part === "零" ? 10 : last);
  }
  // In 三万五 the last digit counts thousands.
  return Number((total + group + digit * (digit < 10 ? last / 10 : 1)).toPrecision(15));
}

/** Writes scaled numbers out in digits. English counts in thousands and Chinese in ten-thousands, which a small model cannot convert. */
export const inDigits = (text: string): string =>
  text.replace(SCALED, (found) =>
    Number.isFinite(scaledValue(found)) ? scaledValue(found).toLocaleString("en") : found,
  );
