// biome-ignore-all lint/suspicious/noTemplateCurlyInString: placeholders are what is tested
import fc from "fast-check";
import { expect, test } from "vitest";
import { protectedSpans } from "./protected-spans.js";

const found = (text) => protectedSpans(text).map(({ start, end, kind }) => `${kind} ${text.slice(start, end)}`);

test.each([
  ["See https://example.com/app.v2.", ["url https://example.com/app.v2"]],
  ["(see https://example.com/A_(b)), or example.org/x", ["url https://example.com/A_(b)", "url example.org/x"]],
  ["文档在https://example.com/guide?id=7&v=2请查看", ["url https://example.com/guide?id=7&v=2"]],
  [
    "见https://example.com/wiki/北京，访问www.example.cn了解",
    ["url https://example.com/wiki/北京", "url www.example.cn"],
  ],
  ["发到help@example.org或者拨打+1 202-555-0143咨询", ["email help@example.org", "phone +1 202-555-0143"]],
  [
    "Ring (202) 555-0143, 020 7946 0958 or 电话13800138000。",
    ["phone (202) 555-0143", "phone 020 7946 0958", "phone 13800138000"],
  ],
  ["I rang +44 20 7946 0958 12 times", ["phone +44 20 7946 0958"]],
  ["先运行 `curl https://example.com`，再试", ["code `curl https://example.com`"]],
  ["Use:\n```js\nconst a = `b`;\n```\nDone", ["code ```js\nconst a = `b`;\n```"]],
  ["Use:\n```\nnever closed\n", ["code ```\nnever closed"]],
  [
    "{{user.name}} {city} %s %1$d ${a.b} 你好{0}",
    ["{{user.name}}", "{city}", "%s", "%1$d", "${a.b}", "{0}"].map((each) => `placeholder ${each}`),
  ],
  [
    "Ask @li.wei. #launch-day 请@张三 看#新品发布#吧",
    ["mention @li.wei", "hashtag #launch-day", "mention @张三", "hashtag #新品发布#"],
  ],
  ["👨‍👩‍👧‍👦 and 👍🏽🇯🇵 and 1️⃣", ["emoji 👨‍👩‍👧‍👦", "emoji 👍🏽🇯🇵", "emoji 1️⃣"]],
  ["升级到v2.1或2.4.1-rc.1.", ["version v2.1", "version 2.4.1-rc.1"]],
  [
    "打开src/main.ts和/etc/nginx/conf.d或C:\\Program Files\\a.exe",
    ["path src/main.ts", "path /etc/nginx/conf.d", "path C:\\Program Files\\a.exe"],
  ],
  [
    "订单ORD-2291和#4521的user_id, getUser() --dry-run 1Z999AA10123456784",
    ["ORD-2291", "#4521", "user_id", "getUser()", "--dry-run", "1Z999AA10123456784"].map(
      (each) => `identifier ${each}`,
    ),
  ],
  [
    '<a href="https://example.com">Go</a> to [the docs](./a.md)',
    ['markup <a href="https://example.com">', "markup </a>", "markup (./a.md)"],
  ],
])("%s", (text, spans) => {
  expect(found(text)).toEqual(spans);
});

test.each([
  "It costs $42.50, or 1,299.00, and/or 20% off; 50%discount.",
  "We met on 2026-03-10, 10.03.2026 and 3/10/2026 at 9am, 14:30 or the 21st.",
  "From 1990-2000 it grew to 1.000.000 users, e.g. in the U.S. at 60 km/h.",
  "If a < b and c > d, my well-known iPhone wins--really ©",
  "这份文件十分重要，预算是35000元。",
])("prose is left alone: %s", (text) => {
  expect(found(text)).toEqual([]);
});

test("spans are never empty, are in order, and split no character", () => {
  const piece = fc.constantFrom(
    ..."` ``` \n { } % s @ # < > a B 1 . / _ - ( ) ] 中 😀 https:// .com +1".split(" "),
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
      const text = pieces.join("");
      let last = 0;
      for (const { start, end } of protectedSpans(text)) {
        expect(last <= start && start < end && end <= text.length && text.slice(start, end).isWellFormed()).toBe(true);
        last = end;
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
