import * as sums from "./checksums.js";
import { type Detector, digitsOf, isReference, when } from "./detector.js";

const LONG_NUMBER = /\d(?:[ .-]?\d){5}/;
const CARD_WORD = /card|visa|amex|tarjeta|carte|karte|cartão|карт|卡|カード|카드/i;

/** The longest run of whole groups that passes, since an expiry date or a word may follow. */
function leading(value: string, test: (part: string) => boolean): string {
  for (let end = value.length; end > 0; end = Math.max(value.lastIndexOf(" ", end - 1), 0)) {
    if (test(value.slice(0, end))) return value.slice(0, end);
  }
  return "";
}

/** A mistyped number is still someone's card, when it is called one. */
function ifCard(value: string, before: string): string {
  if (isReference(before)) return "";
  const valid = (part: string): boolean => /^\d{13,19}$/.test(digitsOf(part)) && sums.passesLuhn(digitsOf(part));
  const called = CARD_WORD.test(before) && !/gift|loyalty|\bsim\b/i.test(before) && digitsOf(value).length === 16;
  return leading(value, valid) || (called ? value : "");
}

function id(shape: RegExp, test: (value: string) => boolean = () => true): Detector {
  const find = new RegExp(String.raw`(?<![\w+-]|\d[.,])(?:${shape.source})(?!\w|[.,-]\d)`, "g");
  return { kind: "national_id", needs: LONG_NUMBER, find, refine: when(test) };
}

const ID_WORDS = String.raw`\b(?:ssn|social security|national (?:insurance|id\w{0,8})|passport|driver'?s? licen[sc]e|driving licen[sc]e|tax id|id card|aadhaar|dni|nie|nif|curp|c[eé]dula|pasaporte|passeport|s[eé]curit[eé] sociale|s[eé]cu|carte d.identit[eé]|(?:personal)?ausweis\w{0,6}|reisepass\w{0,6}|passnummer|steuer-?id\w{0,20}|sozialversicherungsnummer|cpf|rg|passaporte)(?![a-z])|паспорт|снилс|инн(?![а-я])|身[份分][证證]|[护護]照|マイナンバー|個人番号|パスポート|免許証|주민(?:등록)? ?번호|여권|운전면허`;

/** Cards, bank accounts and the numbers that states give to people. Earlier detectors take precedence. */
export const NUMBERS: Detector[] = [
  {
    kind: "iban",
    needs: /[a-z]{2}\d\d/i,
    find: /(?<![a-z\d])[a-z]{2}\d\d(?:[ -]?[a-z\d]{4}){2,7}(?:[ -]?[a-z\d]{1,3})?(?![a-z\d])/gi,
    refine: (value, before) =>
      (digitsOf(value).length >= 10 && leading(value, sums.isIban)) ||
      (/iban/i.test(before) ? leading(value, (part) => part.length >= 15 && /\d$/.test(part)) : ""),
  },
  id(/[1-8]\d{5}(?:19|20)\d\d[01]\d[0-3]\d{4}[\dXx]/, sums.isChineseId),
  id(/[A-Z][1289]\d{8}/, sums.isTaiwaneseId),
  id(/(?:\d\d\.?\d{3}\.?\d{3}|[XYZ]-?\d{7})-?[A-Z]/, sums.isSpanishId),
  id(/[12] ?\d\d ?[01]\d ?\d\d ?\d{3} ?\d{3} ?\d\d/, sums.isFrenchId),
  id(/\d{3}\.\d{3}\.\d{3}-\d\d/, sums.isBrazilianId),
  id(/\d{3}-\d{3}-\d{3}[ -]\d\d/, sums.isRussianId),
  // The numbers of the United States, the United Kingdom and South Korea have no checksum.
  id(
    /(?!000|666|9)\d{3}-(?!00)\d\d-(?!0000)\d{4}|[A-CEGHJ-PR-TW-Z]{2}(?: ?\d\d){3} ?[A-D]|\d\d[01]\d[0-3]\d-[1-8]\d{6}/,
  ),
  {
    kind: "national_id",
    needs: LONG_NUMBER,
    find: new RegExp(
      String.raw`(?:${ID_WORDS})[^\d\n,;!?，。]{0,24}?(?<![a-z])(?<value>(?:[a-z]{1,4}|[a-z]\d\d[a-z]{1,2})?\d(?:[ .-]?\d){4,19}(?:-?[a-z][a-z\d]{0,9})?)(?![a-z\d])`,
      "gi",
    ),
    refine: (value, before) =>
      /^\d{4}-\d\d-\d\d$|^\d\d[.-]\d\d[.-]\d{4}$|^\d{5}$/.test(value) || isReference(before) ? "" : value,
  },
  {
    kind: "payment_card",
    needs: LONG_NUMBER,
    find: /(?<![\w+-]|\d\.)[2-6]\d{3}(?:[ -]?\d{3,6}){2,4}(?!\d)/g,
    refine: ifCard,
  },
  {
    kind: "payment_card",
    needs: /cv[vc]/i,
    find: /\bcv[vc]2?\b[^\d\n,.]{0,10}(?<value>\d{3,4})(?!\d)/gi,
  },
];

/** A number that is called a telephone's, in a form that would not show it. */
export const CALLED_PHONE: Detector = {
  kind: "phone",
  needs: LONG_NUMBER,
  find: /(?:phone|mobile|\bcell|\btel\b|whatsapp|(?:call|text|reach|ring) (?:me|us|him|her)|my number|tel[eé]fon|téléphone|m[oó]vil|celular|telemóvel|portable|(?:mi|meu|mon) n[uú]m[eé]ro|ll[aá]m[ae]|appel|handy|meine nummer|erreich|телефон|мой номер|звонит|[电電][话話]|手[机機]|携帯|전화|연락처|휴대폰)[^\d\n+(]{0,20}(?<value>\+?\(?\d(?:[ .()-]{0,2}\d){6,14})(?!\d)/gi,
  refine: when((value) => !/^\d{4}-\d\d-\d\d|^\d\d?[.-]\d\d?[.-]\d{4}|^\d\d?\.\d\d ?-/.test(value)),
};
