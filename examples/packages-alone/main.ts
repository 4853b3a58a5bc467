import { detectLanguage, splitSentences } from "@earthcloud/language";
import { loadDomain } from "@earthcloud/parse";
import { trainDomain } from "@earthcloud/parse/train";

const text = "文件收到了。你能帮我翻译吗？";
console.log(detectLanguage(text).lang, `${splitSentences(text).length} sentences`);

const said = {
  order: ["one latte please", "I would like a tea", "can I get a coffee", "two espressos to go"],
  hours: ["when do you open", "are you open on Sunday", "what time do you close", "how late are you open"],
};
const examples = Object.entries(said).flatMap(([intent, texts]) => texts.map((text) => ({ text, intent })));
const cafe = loadDomain(trainDomain(examples, { name: "cafe" }));
console.log(cafe.classify("What time do you open?").kind);
