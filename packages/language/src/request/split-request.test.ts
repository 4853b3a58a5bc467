import { expect, test } from "vitest";
import { splitRequest } from "./split-request.js";

function parts(text) {
  const { request, material } = splitRequest(text);
  return [text.slice(request.start, request.end), material && text.slice(material.start, material.end)];
}

const NOTE = 'Sales fell at 10:30. The reason: a "short" outage. We will review it on Friday.';

test.each([
  ["Summarise this:", " ", NOTE],
  ["Hi! Can you summarise this for my colleague? Keep it short.", "\n\n", NOTE],
  ["Can you summarise this?", " ", NOTE],
  ["I have a long report. Could you give me the key points?", " ", NOTE],
  ["tl;dr", "\n", NOTE],
  ["Translate this into Chinese.", " ", "The meeting moved to Friday."],
  ["Translate into French:", " ", "Please summarise this report."],
  ["Fix this:", " ", "me and him goes there"],
  ["请总结以下内容：", "", "今天开会。预算不变。"],
  ["帮我总结一下。", "", "今天开会。预算不变。"],
  ["Fasse das bitte zusammen:", " ", "Es regnet. Wir bleiben hier."],
  ["要約してください。", "\n", "今日は雨です。会議は中止です。"],
])("the text after %j", (request, gap, material) => {
  expect(parts(request + gap + material)).toEqual([request, material]);
});

test.each([
  [NOTE, "\n\n", "Summarise the above. Thanks!"],
  [NOTE, " ", "Can you sum that up?"],
  [NOTE, "\n", "TL;DR?"],
  ["The summary was late. Nobody read it.", " ", "Please translate this into German."],
  ["今天开会。预算不变。", "", "请总结以上内容。"],
])("the text before a request: %j%j%j", (material, gap, request) => {
  expect(parts(material + gap + request)).toEqual([request, material]);
});

test.each([
  ['Translate "Stop. Who\'s there?" into French', "Stop. Who's there?"],
  ["How do you say 'I don't know' in Chinese?", "I don't know"],
  ["把“明天见”翻译成英文", "明天见"],
  ['What does "辛苦了" mean?', "辛苦了"],
  ['Summarise: "It rained. We left."', "It rained. We left."],
  [`Summarise this:\n${NOTE}\n\nThanks!`, NOTE],
])("the text inside %j", (text, material) => {
  expect(parts(text)[1]).toBe(material);
});

test.each([
  "Can you summarise this for my Chinese colleague?",
  "Summarise this. Keep it short. Thanks!",
  "Can you translate this for my colleague? She doesn't speak English.",
  "Summarise this:",
  "Can you translate the contract? It is due today.",
  "Please check this: my order has not come. I want a refund.",
  "Reminder: call the dentist at 10:30",
  'Play "Yesterday" by the Beatles',
  "My order is late. Can you check it? I want a refund.",
  "I got the summary. Where is my refund?",
  "I had to check it twice, and that means we are late :) See you soon",
  "It worked. Edit: it broke again",
  "These poems were translated in 1890. The first edition sold well. A second followed.",
  "I will say this once: the parcel never came.",
  "文件收到了。我很着急！",
  "文件收到了。你能帮我翻译吗？我很着急！",
  "",
])("%j is all request", (text) => {
  expect(parts(text)).toEqual([text, undefined]);
});
