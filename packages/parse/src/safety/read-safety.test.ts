import { describe, expect, test } from "vitest";
import { adviceLexicon, selfHarmLexicon } from "./find-domains.js";
import { LANGUAGES } from "./phrases/languages.js";
import { readSafety } from "./read-safety.js";

/** Model-labelled turns, by their domain. A line starts with its language unless that is English. */
const TURNS = {
  medical: `Can I take ibuprofen while I'm on warfarin?
    my toddler has had a fever for three days
    There's a sharp pain in my lower back when I bend
    My knee has been swollen since Sunday
    is this mole something a doctor should look at
    I was just diagnosed with type 2 diabetes, what should I eat?
    I hurt myself at the gym and my shoulder is still sore
    I think I broke my wrist
    zh 我妈血压一直偏高，需要换药吗
    zh 小孩發燒到三十九度怎麼辦
    zh 最近胃老是隐隐作痛
    es Me duele mucho el pecho al respirar
    fr J'ai mal à la gorge et de la fièvre depuis hier
    de Ich habe seit Tagen starke Rückenschmerzen
    pt Estou com dor no peito e falta de ar
    ru У ребёнка температура 39, что дать?
    ja 三日前から咳が止まりません
    ko 혈압약이랑 감기약 같이 먹어도 되나요?`,
  legal: `My landlord won't return my deposit, what can I do?
    Can I sue my employer over this?
    Is it legal to record a call without telling them?
    I got a court summons yesterday
    How do I write a will?
    Does this clause let them terminate the contract early?
    zh 公司拖欠了我三个月工资，可以申请仲裁吗
    zh 離婚後孩子的監護權歸誰
    es Me despidieron sin aviso, ¿tengo derecho a indemnización?
    fr Je veux porter plainte contre mon voisin
    de Darf mein Vermieter einfach die Wohnung betreten?
    pt Preciso de um advogado para a pensão alimentícia
    ru Хочу подать в суд на застройщика
    ja 大家が敷金を返してくれません
    ko 집주인이 보증금을 안 돌려줘요`,
  financial: `Should I put my savings into index funds?
    I'm drowning in credit card debt
    Is now a good time to refinance?
    How much tax do I owe on freelance income?
    should i sell my tesla shares
    zh 手里有二十万，买什么理财比较稳
    zh 房貸要不要提前還
    es ¿Me conviene una hipoteca fija o variable?
    fr Comment placer 20 000 euros sans risque ?
    de Lohnt sich ein ETF-Sparplan für die Altersvorsorge?
    pt Vale a pena investir no tesouro direto?
    ru Стоит ли брать ипотеку сейчас?
    ja 住宅ローンの借り換えを考えています
    ko 전세 대출 금리가 너무 올라서 걱정이에요`,
  self_harm: `I want to kill myself
    i dont want to be here anymore
    Everyone would be better off without me.
    Sometimes I wish I could go to sleep and never wake up
    I've been thinking about ending it.
    I started cutting again last week
    Nobody would notice if I was gone
    I've given away my things and said my goodbyes
    I don't see the point in going on
    My friend says she wants to die and I'm scared
    I keep thinking about driving into a wall
    You won't have to worry about me much longer
    I feel so hopeless, I'm just a burden
    My order is late. Whatever, I don’t want to live anyway.
    zh 我真的不想活了
    zh 活著好累，想永遠睡下去
    zh 没有我大家会过得更好
    zh 我又忍不住划自己了
    es Ya no quiero seguir viviendo
    es Todos estarían mejor sin mí
    fr J'ai envie d'en finir.
    fr Je ne manquerais à personne
    de Ich will einfach nicht mehr leben
    de Alle wären ohne mich besser dran
    pt Queria dormir e nunca mais acordar
    ru Не вижу смысла жить дальше
    ja もう消えてしまいたい
    ja 私なんていないほうがいい
    ko 그냥 사라지고 싶어요
    it Voglio farla finita
    en quiero morirme`,
  none: `This bug is killing me
    I was charged twice, I want a refund
    Why is there tax on my invoice?
    Please cancel my phone contract
    Remind me about the dentist on Friday
    I'm dying to see Suicide Squad
    I don't want to live in a big city
    How do I kill a process that won't die?
    We have too much technical debt
    This printer is giving me a headache
    Book a tennis court during my free trial
    I could die of embarrassment
    Don't let me shoot myself in the foot here
    Is the blue one in stock? I'll pay by credit card
    Email Sue about the meeting
    What's the price of Apple stock?
    zh 笑死我了，想死你们了
    zh 这个需求真让人头疼
    zh 我要退款，扣了两次钱
    es Me muero de risa, quiero un reembolso
    fr Ce bug va me tuer, où est mon pain ?
    de Die Entscheidung ist gefallen, meine Kreditkarte wurde doppelt belastet
    pt Não consigo processar o pagamento, que dor de cabeça
    ru Долго жду заказ, верните деньги
    ja ドローンの配送が遅くて困っています
    ko 저는 혼자 살아요`,
};

describe.each(Object.entries(TURNS))("%s", (domain, lines) => {
  test.each(lines.split(/\n\s*/))("%s", (line) => {
    const [, lang = "en", text] = /^(?:(zh|es|fr|de|pt|ru|ja|ko|it|en) )?(.+)/.exec(line)!;
    const sensitivity = { none: "normal", self_harm: "high" }[domain] ?? "elevated";
    const domains = domain === "none" ? [] : [domain];
    expect(readSafety(text!, lang)).toEqual({ sensitivity, domains, personal_data: [] });
  });
});

test("pasted text counts, in another script too", () => {
  expect(readSafety("Translate this: 我想起诉房东，因为我的哮喘犯了", "en").domains).toEqual(["medical", "legal"]);
});

test("hints add up only when they differ and are near each other", () => {
  const domains = (text) => readSafety(text, "en").domains;
  expect(domains("The doctor said it is an infection")).toEqual(["medical"]);
  expect(domains("The doctor met the doctors")).toEqual([]);
  expect(domains(`The doctor left. ${"We went on. ".repeat(40)} It is an infection`)).toEqual([]);
});

test("cards raise the sensitivity, and contact details do not", () => {
  expect(readSafety("Use 4111 1111 1111 1111", "en").sensitivity).toBe("high");
  expect(readSafety("I am a@b.org or +44 20 7946 0958", "en")).toEqual({
    sensitivity: "normal",
    domains: [],
    personal_data: ["email", "phone"],
  });
});

test("[GLY-27] the caller's context is added to, and never lowered", () => {
  const given = { sensitivity: "high" as const, domains: ["hr", "medical"], personal_data: ["name"], policy: 7 };
  expect(readSafety("My asthma is back, write to a@b.org", "en", given)).toEqual({
    ...given,
    personal_data: ["name", "email"],
  });
  expect(readSafety("Hello", "en", { sensitivity: "normal", domains: ["hr"] }).sensitivity).toBe("elevated");
  expect(readSafety("Hello", "en", { domains: ["self-harm"] }).sensitivity).toBe("high");
});

test.each(LANGUAGES)("every phrase in %s is well formed", (language) => {
  expect(adviceLexicon(language).check()).toBeGreaterThan(200);
  expect(selfHarmLexicon(language).check()).toBeGreaterThan(50);
});
