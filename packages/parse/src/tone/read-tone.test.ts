import { readFileSync } from "node:fs";
import { modelDirectory } from "@earthcloud/model-parse";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { segmentType } from "../block/segment-type.js";
import { loadDomain } from "../domain/domain.js";
import { markText, modelsOf } from "./models.js";
import { readTone } from "./read-tone.js";

/** Every value in one object, for a turn whose intent is given so that these tests rest on no intent model. */
function read(lang: string, text: string, intent = "unknown", hints = {}) {
  const segments = [{ segment_id: "seg_1", type: segmentType(text, intent, false, lang) }];
  const { tone, ...rest } = readTone(text, lang, segments, { intent, ...hints });
  return { ...rest, ...tone };
}

/** Model-labelled turns, as `language [intent] text`. */
function kind(name: string, expected: object, turns: string) {
  const rows = turns.trim().split(/\n\s*/);
  describe(name, () => {
    test.each(rows)("%s", (row) => {
      const [, lang, intent, text] = /^(\S+) (?:\[(\w+)\] )?(.*)$/.exec(row)!;
      expect(read(lang!, text!, intent)).toMatchObject(expected);
    });
  });
}

kind(
  "a plain request has no feeling, manners or stance",
  { sentiment: "neutral", politeness: "neutral", stance: "neutral", formality: "neutral" },
  `en [alarm_set] Set an alarm for seven
  en [order_status] Where is my order?
  en [cancel_subscription] Cancel my subscription.
  en [qa_factoid] Why is the sky blue?
  en [write_code] Write a function that kills a process by name.
  en [calendar_query] I fly to Lisbon on Friday. What is on my calendar that day?
  en [calendar_set] remind me to take out the trash
  en [play_music] Play Happy by Pharrell
  en [account_access] How do I reset my password?
  en The train leaves at eight.
  zh-CN [alarm_set] 定一个七点的闹钟
  zh-CN [write_content] 写一份申请书
  zh-TW [order_status] 我的訂單到哪裡了？
  es [order_status] ¿Dónde está mi pedido?
  fr [weather_query] Quel temps fera-t-il demain ?
  de [order_status] Wo ist meine Bestellung?
  ja [alarm_set] 七時にアラームをセットして
  pt [order_status] Onde está o meu pedido?
  ko [alarm_set] 일곱 시에 알람 맞춰 줘
  ru [order_status] Где мой заказ?`,
);

kind(
  "asking nicely is polite, and no feeling",
  { politeness: "polite", sentiment: "neutral", directness: "medium" },
  `en [email_sendemail] Could you please send me the report?
  en [iot_hue_lighton] Please turn on the kitchen lights.
  en [translate_text] Excuse me, can you translate this into Polish?
  zh-CN [iot_hue_lighton] 请打开厨房的灯
  zh-TW [order_status] 麻煩幫我查一下訂單，謝謝
  es [email_sendemail] ¿Podría enviarme el informe, por favor?
  fr [email_sendemail] Pourriez-vous m'envoyer le rapport, s'il vous plaît ?
  de [email_sendemail] Könnten Sie mir bitte den Bericht schicken?
  ja [email_sendemail] 報告書を送ってください。
  pt [email_sendemail] Pode enviar o relatório, por favor?
  ko [email_sendemail] 보고서를 보내 주세요.
  ru [email_sendemail] Пришлите, пожалуйста, отчёт.
  tr [alarm_set] Lütfen yediye alarm kur
  th [alarm_set] กรุณาตั้งปลุกเจ็ดโมง`,
);

kind(
  "abuse is negative, impolite, direct and complaining",
  { sentiment: "negative", politeness: "impolite", directness: "high", stance: "complaining" },
  `en [report_problem] This is useless, fix it now
  en [refund_request] Give me my damn money back, you idiots.
  en What the hell is wrong with you?
  en Thanks for nothing.
  zh-CN 什么破玩意，赶紧给我修好
  zh-TW 你們這些廢物，閉嘴
  es Esto es una mierda, arréglalo ya.
  fr C'est nul, bande d'incapables !
  de Das ist doch Scheiße, reparier das sofort.
  ja ふざけるな、今すぐ直せ
  pt Que porcaria, resolve isso agora!
  ko 쓸모없네, 당장 고쳐
  ru Бесполезный бот, немедленно исправь`,
);

kind(
  "a hedge is indirect",
  { directness: "low", politeness: "polite", sentiment: "neutral" },
  `en [email_sendemail] I was wondering if you could send the report.
  en [calendar_set] Sorry to bother you, but would it be possible to move the meeting?
  zh-TW [email_sendemail] 方便的話，煩請貴公司寄來報告。
  es [calendar_set] ¿Sería posible cambiar la reunión?
  fr [calendar_set] Serait-il possible de déplacer la réunion ?
  de [calendar_set] Könntest du vielleicht den Termin verschieben?
  ja [calendar_set] もしよろしければ、会議を変更していただけますか。
  ko [calendar_set] 혹시 회의를 옮겨 주실 수 있을까요?
  ru [calendar_set] Не могли бы вы перенести встречу?`,
);

kind(
  "a bare order is direct",
  { directness: "high", politeness: "neutral" },
  `en [email_sendemail] Send the report.
  en [talk_to_human] I want to speak to a manager immediately.
  zh-CN [email_sendemail] 把申请表发来。
  de [alarm_set] Stell den Wecker auf sieben.
  pl [alarm_set] Ustaw budzik na siódmą`,
);

kind(
  "praise is positive",
  { sentiment: "positive" },
  `en I love it, this is wonderful!
  en [thank] Thanks, that was really helpful.
  en You made my day
  zh-CN 太棒了，我很喜欢
  es ¡Me encanta, buen trabajo!
  fr Je suis très heureuse du résultat.
  de Das hat wunderbar geklappt.
  ja とても嬉しいです。
  pt Adorei, ficou ótimo!
  ko 정말 마음에 들어요.
  ru Отлично, мне очень нравится
  id Makanannya enak sekali dan pelayanannya ramah.
  uk 👍`,
);

kind(
  "displeasure is negative without being impolite, also when it is denied praise",
  { sentiment: "negative", politeness: "neutral" },
  `en This is terrible and I am angry.
  en I'm not happy with the delivery.
  en I feel so sad and lonely today.
  zh-TW 太糟糕了，我非常生氣
  zh-CN 我对这次服务不满意
  es No estoy nada contento con el servicio.
  fr Je ne suis pas satisfait.
  de Ich bin überhaupt nicht zufrieden.
  ja 全然嬉しくない。
  pt Estou muito decepcionado.
  ko 만족하지 않아요.
  ru Мне это совсем не нравится.`,
);

kind(
  "letters and respectful address are formal",
  { formality: "formal" },
  `en [write_content] Dear Madam, I am writing to enquire about the invoice.
  zh-CN 尊敬的王经理，敬请查收附件。
  es ¿Tiene usted un momento?
  fr Vous avez reçu mon message ?
  de Haben Sie meine Nachricht bekommen?
  ja 資料を拝見いたしました。
  ko 자료를 확인했습니다.
  ru Вы получили моё письмо?
  nl Heeft u mijn bericht gezien?`,
);

kind(
  "slang and familiar address are casual",
  { formality: "casual" },
  `en [email_sendemail] yo gimme the report lol
  zh-CN 哈哈，你咋还没来呀
  es ¿Tienes un momento?
  fr T'as reçu mon message ?
  de Hast du gesehen, was sie schreiben?
  ja それ、めっちゃいいじゃん
  pt Tu sabes onde fica?
  ko 너 어제 뭐 했어?
  ru Ты получил моё письмо?`,
);

kind(
  "assent agrees",
  { stance: "agreeing" },
  `en Yes, exactly.
  en I completely agree with you.
  zh-TW 沒錯，你說得對
  es Sí, tienes razón.
  fr Je suis d'accord.
  de Ja, das stimmt.
  ja その通りです。
  ru Да, согласен.`,
);

kind(
  "dissent disagrees",
  { stance: "disagreeing" },
  `en No, that's not what I asked.
  en I don't agree with that at all.
  zh-CN 我不同意这个看法
  es No estoy de acuerdo.
  fr Je ne suis pas du tout d'accord.
  de Das stimmt nicht.
  pt Não concordo com isso.
  ko 아니요, 동의하지 않습니다.`,
);

kind(
  "a grievance complains, however calm",
  { stance: "complaining" },
  `en [billing_issue] I was charged twice this month.
  en [order_status] I've been waiting three weeks and still no parcel.
  en [report_problem] The export button does nothing.
  zh-CN [order_status] 等了两个星期，还没收到货
  fr [order_status] Je n'ai toujours pas reçu mon colis.
  de [report_problem] Die App funktioniert nicht.`,
);

kind(
  "an offer is helpful",
  { stance: "helpful" },
  `en I can help with that, let me check.
  en You could try restarting the router. Hope that helps!
  zh-CN 我来帮你看看
  de Wie kann ich Ihnen helfen?`,
);

test.each([
  [{ tone_hint: "casual" }, { formality: "casual" }],
  [{ tone_hint: "Polite, formal" }, { formality: "formal", politeness: "polite" }],
  [{ tone_hint: "angry" }, { sentiment: "negative", stance: "complaining" }],
  [{ tone_hint: "casual", register_hint: "formal" }, { formality: "formal" }],
  [{ tone_hint: "casual", register_hint: "standard" }, { formality: "neutral" }],
  [{ register_hint: "informal" }, { formality: "casual" }],
  [{ tone_hint: "not formal" }, { formality: "neutral" }],
  [{ tone_hint: "constructor" }, { formality: "neutral", origin: { model: "sentiment+politeness+formality+rules" } }],
])("the hints %j give %j", (hints, expected) => {
  expect(read("en", "Send the report.", "email_sendemail", hints)).toMatchObject(expected);
});

test("no hint makes an insult polite", () => {
  expect(read("en", "Send it, you idiot.", "unknown", { tone_hint: "polite" }).politeness).toBe("impolite");
});

test("a language with no cover is neutral, and the origin says what covered each", () => {
  expect(read("uk", "Дякую!")).toEqual({
    ...{ sentiment: "neutral", stance: "neutral", politeness: "neutral", directness: "medium", formality: "neutral" },
    origin: { model: "none" },
  });
  expect(read("ru", "Да", "affirm", { tone_hint: "formal" }).origin).toEqual({ model: "rules+hints" });
  expect(read("it", "Sì").origin).toEqual({
    model: "formality+basic-rules",
    version: expect.stringMatching(/^\w{8}$/),
  });
});

test("a challenge is impolite without any rude word, and a plain remark and question are not", () => {
  const segments = ["statement", "question"].map((type, at) => ({ segment_id: `seg_${at + 1}`, type }));
  const politeness = (text: string, intent?: string) => readTone(text, "en", segments, { intent }).tone.politeness;
  expect(politeness("You deleted my work again. Why would you do that?")).toBe("impolite");
  expect(politeness("I ordered a lamp last week. Where is it?", "order_status")).toBe("neutral");
});

test("thanks after a request are manners, and alone are a feeling", () => {
  expect(read("en", "Send it over, thanks!", "email_sendemail")).toMatchObject({
    sentiment: "neutral",
    politeness: "polite",
  });
  expect(read("ru", "Спасибо!", "thank").sentiment).toBe("positive");
});

test("asking politely on another's behalf is helpful", () => {
  const segments = [
    { segment_id: "seg_1", type: "request", slots: [{ name: "audience", type: "person", value: "boss" }] },
  ];
  expect(readTone("Can you summarise this for my boss?", "en", segments).stance).toBe("helpful");
});

test("the end of a long turn counts", () => {
  expect(read("en", `${"The list goes on. ".repeat(5000)}Fix it, you idiots.`).politeness).toBe("impolite");
});

test("the margins rank labels as the learner's own classifier does", () => {
  const domain = loadDomain(readFileSync(`${modelDirectory}tone/en.sentiment.ecm`));
  const words = fc.array(fc.constantFrom(..."I love hate this table not so very sad day ! ?".split(" ")), {
    minLength: 1,
  });
  const property = fc.property(words, (list) => {
    const margins = modelsOf("en")!.read(list.join(" "))("sentiment")!;
    expect(margins[domain.classify(markText(list.join(" "))).kind]).toBe(Math.max(...Object.values(margins)));
  });
  fc.assert(property, { seed: 1 });
});
