import { describe, expect, test } from "vitest";
import { findEntities } from "./find-entities.js";

// Model-labelled. Each slot is marked as [words|resolved], at 10:00 UTC on Monday 11 May 2026.
// In a time, "2026-" and ":00+00:00" are left out.
const CASES = {
  en: `Ring the bank [tomorrow at 11am|05-12T11:00].
    Is [next Thursday|05-21] free, or only [Friday|05-15]?
    [Monday|05-11] suits me.
    The room is ours [from 1 to 3pm|05-11T13:00/05-11T15:00].
    We are away [June 8-12|06-08/06-12].
    Ping me [in 45 minutes|05-11T10:45]
    It broke [two weeks ago|04-27].
    wake me at [six fifteen|05-12T06:15]
    Dinner is at [quarter to eight tonight|05-11T19:45].
    Rent is due on [the 1st|06-01], and I live on the 2nd floor.
    We meet on [the second Tuesday of next month|06-09].
    The webinar starts at [9am ET|05-11T13:00].
    Logged at [2026-07-04T10:00:00+02:00|07-04T08:00], shipped [7/9/2026|07-09].
    Move it from [Tuesday|05-12] to [Thursday|05-14].
    It has been down since [Saturday|05-09].
    Bake it for [an hour and a quarter|PT1H15M], then rest it for [half an hour|PT30M].
    We have [4.2k|4200] users and [three hundred and six|306] staff.
    They quoted [$1,250.75|1250.75 USD], then [two thousand euros|2000 EUR].
    The dog weighs [40|40] pounds.
    Say it in [1500|1500] words.
    My son is [seven|7] years old.
    Please call [555-0188|5550188].
    May I have a second look at the sun? One of them sat down.
    Order 77120, ticket #99 and AB-2231 broke on Python 3.12 and v1.2.3.
    Run \`sleep 20\` on the 1080p build.
    April 31 is no date.`,
  "en-GB": "It opens on [2/6/2026|06-02] and costs [twelve pounds|12 GBP].",
  "zh-CN": `我们[后天上午十点半|05-13T10:30]见面
    发布推迟到[下个星期五|05-22]
    [六月十八号|06-18]之前付款
    [明天下午两点到五点|05-12T14:00/05-12T17:00]停电
    [四十分钟后|05-11T10:40]叫我
    看一下[周四|05-14]的安排，[下周|05-18/05-24]一起去
    飞过去要[三个半小时|PT3H30M]
    库存还有[三万零八十|30080]，去掉[一万二|12000]
    😀门票[１２０元|120 CNY]，咖啡[十八块五|18.5 CNY]
    融资[2.5亿美元|250000000 USD]
    来[三|3]块豆腐
    十分抱歉，千万记得，万一不行就一起看一下，快一点
    这个年轻人的订单号是883421
    请写信到[help@example.org|help@example.org]或拨打[１３９１２３４５６７８|13912345678]`,
  "zh-TW": `[下週二晚上七點|05-19T19:00]聚餐，每人[兩千元|2000 TWD]，大約[兩個鐘頭|PT2H]
    十分感謝，千萬不要客氣`,
  ja: `[来週の木曜日|05-21]に伺います
    [明後日の午前9時15分|05-13T09:15]に出発します
    [令和8年7月1日|07-01]から値上げします
    [明日の13時から15時まで|05-12T13:00/05-12T15:00]会議です
    [三十分後|05-11T10:30]に教えて
    東京まで[1時間半|PT1H30M]です
    家賃は[8万5千円|85000 JPY]です
    これで十分です。一緒に一番近い駅へ行きましょう`,
  es: `Nos vemos [pasado mañana a las cinco y media de la tarde|05-13T17:30].
    Cerramos [del 10 al 14 de julio|07-10/07-14].
    Abrimos [de 9:00 a 18:00|05-12T09:00/05-12T18:00].
    Lo pedí [hace tres días|05-08].
    El viaje dura [dos horas y cuarto|PT2H15M].
    Me cobraron [2.499,90 €|2499.9 EUR] por [cuarenta y dos|42] cajas.
    Un científico tiene una duda por la mañana.`,
  "es-MX": "Son [$1,500.50|1500.5 MXN] o [80 dólares|80 USD].",
  fr: `On se voit [après-demain à 9h45|05-13T09:45].
    Je suis absent [du 1er au 8 juin|06-01/06-08].
    Rappelle-moi [dans un quart d'heure|05-11T10:15].
    Le train part à [quatre heures moins dix|05-11T15:50].
    Le film dure [2h15|PT2H15M].
    Le loyer est de [1 150,50 €|1150.5 EUR] pour [quatre-vingt-deux|82] mètres.
    J'ai une question sur un troisième vélo neuf.`,
  de: `Wir treffen uns [übermorgen um halb zehn|05-13T09:30].
    Die Messe läuft [vom 2. bis 6. Juni|06-02/06-06].
    Komm [Samstagabend um 7|05-16T19:00].
    Lieferung am [01.07.2026|07-01].
    Die Fahrt dauert [anderthalb Stunden|PT1H30M].
    Es kostet [dreihundertzwanzig Euro|320 EUR] statt [1.099,00 €|1099 EUR].
    Guten Morgen, ich bitte um ein Angebot und eine Antwort.`,
  pt: "Chego [amanhã às 14h|05-12T14:00] com [R$ 2.300,00|2300 BRL].",
  ko: "[모레 오전 10시|05-13T10:00]에 [2만 원|20000 KRW]을 보낼게요",
  ru: "Позвони [завтра в восемь вечера|05-12T20:00] или [через 2 часа|05-11T12:00].",
  it: "Ci vediamo [domani alle 18|05-12T18:00] per [3 ore|PT3H], se sei libero.",
  pl: "Będę [jutro o 16:30|05-12T16:30], to kosztuje [1 299,99 zł|1299.99 PLN].",
  hi: "[₹2,50,000|250000 INR] और [४५ मिनट|PT45M]",
};

const now = new Date("2026-05-11T10:00:00Z");

function marked(text: string, lang: string): string {
  const entities = findEntities(text, { sentences: [{ start: 0, end: text.length, lang }], now, timeZone: "UTC" });
  return entities.reduceRight((rest, { start, end, resolved }) => {
    const value = typeof resolved === "object" ? `${resolved.amount} ${resolved.currency}` : String(resolved);
    const short = value.replaceAll("2026-", "").replaceAll(":00+00:00", "");
    return `${rest.slice(0, start)}[${text.slice(start, end)}|${short}]${rest.slice(end)}`;
  }, text);
}

describe.each(Object.entries(CASES))("%s", (lang, lines) => {
  test.each(lines.split("\n").map((line) => line.trim()))("%s", (line) => {
    expect(marked(line.replace(/\[([^|]+)\|[^\]]+\]/g, "$1"), lang)).toBe(line);
  });
});
