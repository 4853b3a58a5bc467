import { digitsOf } from "./detector.js";

function weighted(digits: string, weights: readonly number[]): number {
  return weights.reduce((sum, weight, at) => sum + weight * Number(digits[at]), 0);
}

const falling = (from: number, count: number): number[] => Array.from({ length: count }, (_, at) => from - at);

function remainder(digits: string, divisor: number): number {
  return [...digits].reduce((rest, digit) => (rest * 10 + Number(digit)) % divisor, 0);
}

export function passesLuhn(digits: string): boolean {
  const doubled = [...digits].reverse().map((digit, at) => Number(digit) * (1 + (at % 2)));
  return doubled.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** ISO 13616. */
export function isIban(value: string): boolean {
  const plain = value.replace(/[ -]/g, "");
  if (plain.length < 15 || plain.length > 34) return false;
  let rest = 0;
  for (const character of plain.slice(4) + plain.slice(0, 4)) {
    const number = Number.parseInt(character, 36);
    rest = (rest * (number > 9 ? 100 : 10) + number) % 97;
  }
  return rest === 1;
}

/** GB 11643. */
export function isChineseId(value: string): boolean {
  const weights = falling(17, 17).map((power) => 2 ** power % 11);
  return "10X98765432"[weighted(value, weights) % 11] === value.slice(-1).toUpperCase();
}

export function isTaiwaneseId(value: string): boolean {
  const place = 10 + "ABCDEFGHJKLMNPQRSTUVXYWZIO".indexOf(value.charAt(0));
  return weighted(place + value.slice(1), [1, ...falling(9, 9), 1]) % 10 === 0;
}

/** A DNI, or a foreigner's NIE. */
export function isSpanishId(value: string): boolean {
  const digits = digitsOf(value.replace(/^[XYZ]/, (letter) => String("XYZ".indexOf(letter))));
  return "TRWAGMYFPDXBNJZSQVHLCKE"[Number(digits) % 23] === value.slice(-1);
}

/** The social security number, NIR. */
export function isFrenchId(value: string): boolean {
  const digits = digitsOf(value);
  return 97 - remainder(digits.slice(0, 13), 97) === Number(digits.slice(13));
}

/** The CPF. */
export function isBrazilianId(value: string): boolean {
  const digits = digitsOf(value);
  return [9, 10].every((at) => ((weighted(digits, falling(at + 1, at)) * 10) % 11) % 10 === Number(digits[at]));
}

/** The SNILS. */
export function isRussianId(value: string): boolean {
  const digits = digitsOf(value);
  return (weighted(digits, falling(9, 9)) % 101) % 100 === Number(digits.slice(9));
}
