import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MODEL_FILE } from "../model-file.js";
import { detectLanguage, detectScript } from "./detect.js";
import { decodeTable } from "./table.js";

const TURNS = {
  en: [
    "ok thanks",
    "refund pls",
    "hi",
    "no",
    "yes",
    "thx",
    "HELP",
    "cancel",
    "wtf is this",
    "cant login",
    "tl;dr",
    "Could you check this for me?",
    "kubectl apply fails with ImagePullBackOff on arm64",
    "npm install throws EACCES",
    "Postgres replica lag alert",
    "Call Giovanni Rossi",
    "Email Giovanni Rossi",
    "Email François Dubois",
    "Text José García López",
    "Who is Ursula von der Leyen",
    "Krzysztof Kowalski called",
    "My colleague keeps writing 辛苦了 and I am not sure how to reply.",
    "What does 辛苦了 mean?",
    "Tell 王伟 hello",
    'Translate "je ne sais pas où il est" into English',
  ],
  es: [
    "hola",
    "gracias",
    "¿Dónde está mi pedido?",
    "no funciona el login",
    "buenos dias",
    "Llama a John Smith",
    "Muchas Gracias",
  ],
  fr: ["bonjour", "merci", "ça marche pas"],
  de: ["danke", "Guten Morgen", "Passwort vergessen", "Hotel Buchen", "Spiele Mary Williams"],
  pt: ["obrigado", "nao consigo entrar"],
  it: ["grazie mille", "ciao"],
  id: ["Di mana pesanan saya?", "saya tidak bisa masuk", "Tolong batalkan pesanan saya karena salah alamat"],
  ms: ["Sila batalkan tempahan saya kerana saya tidak boleh hadir"],
  ru: ["привет", "да", "не работает docker compose"],
  uk: ["Де моє замовлення?"],
  cs: ["Kde je moje objednávka? Děkuji."],
  ko: ["pull request 확인해 주세요"],
  ar: ["أين طلبي؟"],
  fa: ["سفارش من کجاست؟"],
  th: ["ขอบคุณครับ"],
  ja: [
    "ありがとう",
    "パスワード",
    "新規顧客管理機能の開発予定を確認中",
    "東京駅",
    "確認済",
    "PRをmergeして",
    "了解です",
  ],
  "zh-CN": [
    "谢谢你",
    "好",
    "你好",
    "了解",
    "退款",
    "帮我把这个 pull request merge 到 main branch",
    "这个 bug 怎么 fix",
    "iPhone 15 Pro Max 多少钱",
    "我の日记本在哪里",
    "这个链接打不开 https://docs.example.com/getting-started/installation/troubleshooting",
    "𠮷野家的账单是128元😋",
    "我们在车站旁边那家叫「サクラ」的店里买了很多东西，价格也很便宜",
    "「ありがとうございます」是什么意思",
  ],
  "zh-TW": ["請把這份會議記錄寄給我們的客戶", "謝謝", "皇后在台北開會"],
};

test.each(Object.entries(TURNS))("short and mixed turns in %s", (lang, texts) => {
  expect(texts.map((text) => [text, detectLanguage(text).lang])).toEqual(texts.map((text) => [text, lang]));
});

test.each([
  ["了解", "ja", "ja"],
  ["你好", "zh-Hant", "zh-TW"],
  ["ok", "zh_CN", "zh-CN"],
  ["hi", "de", "de"],
  ["no", "es", "es"],
  ["👍 42", "fr-CA", "fr"],
  ["नमस्कार", "mr", "mr"],
  ["hola", "en", "es"],
  ["thanks", "zh-CN", "en"],
  ["谢谢你", "ja", "zh-CN"],
  ["谢谢", "zh-TW", "zh-CN"],
  ["Where is my order?", "de", "en"],
  ["danke", "xx", "de"],
])("%s with the hint %s is %s", (text, hint, lang) => {
  expect(detectLanguage(text, { hint }).lang).toBe(lang);
});

test.each(["", "12:30 👍", "https://example.com/bonjour"])("%j has no language", (text) => {
  expect(detectLanguage(text)).toEqual({ lang: "und", script: "Zyyy", confidence: 0 });
});

test("confidence grows with the evidence", () => {
  expect(detectLanguage("taxi").confidence).toBeLessThan(0.6);
  expect(detectLanguage("Please book me a taxi to the airport").confidence).toBeGreaterThan(0.95);
});

test("a long text is judged by its prose, not by the code that opens it", () => {
  const text = `\`\`\`\n${"if (the value is not set) return;\n".repeat(200)}\`\`\`\nPourquoi ce code ne marche pas ?`;
  expect(detectLanguage(text).lang).toBe("fr");
});

test.each([
  ["會議記錄", "zh-CN", "Hant"],
  ["你好", "zh-TW", "Hant"],
  ["你好", undefined, "Hans"],
  ["会議", "ja", "Jpan"],
  ["ありがとう", undefined, "Jpan"],
  ["안녕", undefined, "Kore"],
  ["ni hao", "zh", "Latn"],
  ["Привет", undefined, "Cyrl"],
  ["123", "en", "Zyyy"],
])("the script of %s in %s is %s", (text, lang, script) => {
  expect(detectScript(text, lang)).toBe(script);
});

test("a model that is cut short or of a newer format is refused", () => {
  const file = readFileSync(MODEL_FILE);
  expect(() => decodeTable(file.subarray(0, -4))).toThrow(/damaged/);
  file.write('"version":2', file.indexOf('"version":1'));
  expect(() => decodeTable(file)).toThrow(/format 2/);
});
