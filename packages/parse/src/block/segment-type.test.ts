import { expect, test } from "vitest";
import { segmentType } from "./segment-type.js";

test.each([
  ["request", "en", "alarm_set", "Wake me at seven"],
  ["request", "en", "weather_query", "Could you tell me the forecast?"],
  ["request", "en", "refund_request", "I want my money back."],
  ["request", "en", "order", "one latte"],
  ["request", "zh-CN", "weather_query", "告诉我明天天气怎么样"],
  ["request", "zh-TW", "play_music", "能不能放點音樂？"],
  ["request", "ja", "play_music", "音楽をかけて"],
  ["request", "fi", "alarm_set", "Voisitko herättää minut seitsemältä?"],
  ["question", "en", "order_status", "where's my parcel"],
  ["question", "en", "unknown", "Really?!"],
  ["question", "zh-CN", "weather_query", "明天会下雨吗"],
  ["question", "ja", "weather_query", "明日は雨ですか。"],
  ["question", "ko", "datetime_query", "지금 몇 시야"],
  ["question", "es", "order_status", "donde esta mi pedido"],
  ["question", "el", "unknown", "Έφτασε το δέμα;"],
  ["question", "ar", "unknown", "وصل الطرد؟"],
  ["question", "tr", "weather_query", "yarın yağmur yağacak mı"],
  ["question", "th", "weather_query", "พรุ่งนี้ฝนจะตกไหม"],
  ["question", "hi", "datetime_query", "अभी कितने बजे हैं"],
  ["statement", "en", "unknown", "When it rains, the roof leaks."],
  ["statement", "en", "billing_issue", "I was charged twice."],
  ["statement", "en", "affirm", "Yes please"],
  ["statement", "de", "order_status", "Mein Paket ist nicht angekommen."],
  ["statement", "uk", "unknown", "Сьогодні холодно."],
  ["greeting", "en", "general_greet", "How are you?"],
  ["greeting", "pl", "unknown", "Dzień dobry!"],
  ["thanks", "en", "thank", "Thanks a lot."],
  ["thanks", "sv", "general_quirky", "Tack så mycket!"],
  ["farewell", "en", "goodbye", "See you."],
])("it is a %s in %s, with the intent %s: %s", (type, lang, intent, sentence) => {
  expect(segmentType(sentence, intent, false, lang)).toBe(type);
});

test("pasted text asks for nothing", () => {
  expect(segmentType("Please play some jazz.", "play_music", true)).toBe("statement");
  expect(segmentType("Is it late?", "datetime_query", true)).toBe("question");
});
