import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { findEntities } from "./find-entities.js";
import { calendar } from "./libraries.js";

function find(text: string, lang: string, now = "2026-05-11T10:00:00Z", timeZone = "UTC") {
  return findEntities(text, { sentences: [{ start: 0, end: text.length, lang }], now: new Date(now), timeZone });
}

const NEW_YORK = "America/New_York";
// New York's clocks go forward on 8 March 2026, and back on 1 November.
const ZONED = [
  ["tomorrow at 9am", "en", "2026-03-08T04:30:00Z", NEW_YORK, "2026-03-08T09:00:00-04:00"],
  ["tomorrow at 2:30am", "en", "2026-03-07T17:00:00Z", NEW_YORK, "2026-03-08T03:30:00-04:00"],
  ["tomorrow at 1:30am", "en", "2026-10-31T17:00:00Z", NEW_YORK, "2026-11-01T01:30:00-04:00"],
  ["in 24 hours", "en", "2026-03-07T17:00:00Z", NEW_YORK, "2026-03-08T13:00:00-04:00"],
  ["in 2 days", "en", "2026-03-08T04:30:00Z", NEW_YORK, "2026-03-09"],
  ["11pm to 4am", "en", "2026-10-31T17:00:00Z", NEW_YORK, "2026-10-31T23:00:00-04:00/2026-11-01T04:00:00-05:00"],
  ["tomorrow at 2:30am", "en", "2026-03-07T01:00:00Z", "Asia/Kolkata", "2026-03-08T02:30:00+05:30"],
  ["Wednesday", "en", "2026-07-16T02:00:00Z", NEW_YORK, "2026-07-15"],
  ["3/8/2026", "en", "2026-01-01T00:00:00Z", "Pacific/Auckland", "2026-03-08"],
  ["tomorrow 9:00 JST", "en", "2026-07-01T10:00:00Z", "Europe/Berlin", "2026-07-02T02:00:00+02:00"],
  ["明天上午九点", "zh", "2026-12-31T16:30:00Z", "Asia/Shanghai", "2027-01-02T09:00:00+08:00"],
  ["завтра в 8 утра", "ru", "2026-03-07T22:00:00Z", "Europe/Moscow", "2026-03-09T08:00:00+03:00"],
] as const;

describe.each(["UTC", NEW_YORK, "Pacific/Kiritimati", "Pacific/Pago_Pago"])("in a process whose zone is %s", (own) => {
  afterEach(() => {
    vi.unstubAllEnvs();
    calendar().resetLocalTimeZone();
  });

  test.each(ZONED)("%s (%s) at %s in %s", (text, lang, now, zone, resolved) => {
    vi.stubEnv("TZ", own);
    calendar().resetLocalTimeZone();
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(own);
    expect(find(text, lang, now, zone)).toEqual([{ type: "datetime", start: 0, end: text.length, resolved }]);
  });
});

test("reads each sentence in its own language", () => {
  const sentences = [
    { start: 0, end: 10, lang: "en" },
    { start: 11, end: 21, lang: "de" },
  ];
  const entities = findEntities("Pay 1.500. Gib 1.500.", { sentences, now: new Date(0), timeZone: "UTC" });
  expect(entities.map(({ resolved }) => resolved)).toEqual([1.5, 1500]);
});

test("gives no slot for a number or a date too large to hold", () => {
  expect(find("1,234,567,890,123,456,789 or in 99999999 days", "en")).toEqual([]);
});

const WORDS = {
  en: "at on in from to and of the a half past next last May march Friday sat tomorrow night noon pm hour day week year ago one twenty hundred million dollars cents between end ET 5th call",
  "zh-CN": "明天 下 周三 周 个 月 年 号 点 半 分 小时 后 到 从 两 十 万 亿 零 块 毛 晚上 差 第一个 底 一刻",
  ja: "来週 の 火曜日 月 日 時 分 半 前 後 から まで 千 万 円 令和 年 午後 末",
  de: "um am von bis halb vor nach Uhr Mai morgen Abend ein hundert Stunden Euro nächsten Freitagabend",
  fr: "à de du au le h heures et demie moins dans mai demain soir cent euros prochain lundi",
  ru: "в с до завтра утра пятницу через часа мая семь назад",
};
const FIGURES = "0 1 3 12 24 31 59 2026 99999 1.5 1,000 9:30 3/4 2026-02-28 - . , $ 😀 a@b.co".split(" ");

test.each(Object.entries(WORDS))("any run of %s words gives well-formed slots that do not overlap", (lang, words) => {
  const day = String.raw`\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d[+-]\d\d:\d\d(?::\d\d)?)?`;
  const forms: Record<string, RegExp> = {
    datetime: new RegExp(`^${day}(?:/${day})?$`),
    duration: /^P(?=.)(?:\d+[YMWD])*(?:T(?:\d+[HM]|[\d.]+S)+)?$/,
    number: /^-?[\d.e+]+$/,
    money: /^-?[\d.e+]+,[A-Z]{3}$/,
  };
  const piece = fc.tuple(fc.constantFrom(...words.split(" "), ...FIGURES), fc.constantFrom(" ", " ", ""));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12, size: "max" }), (pieces) => {
      let passed = 0;
      for (const { type, start, end, resolved } of find(pieces.flat().join(""), lang, undefined, NEW_YORK)) {
        expect(start).toBeGreaterThanOrEqual(passed);
        expect(end).toBeGreaterThan(start);
        expect(String(typeof resolved === "object" ? Object.values(resolved) : resolved)).toMatch(forms[type] ?? /./);
        passed = end;
      }
    }),
    { seed: 7, numRuns: 300 },
  );
});
