import type { Vocabulary } from "./vocabulary.js";

const weekday = (day: string): string => `${day}曜日|${day}曜`;

export const ja: Vocabulary = {
  idiom:
    "十分|万一|万が一|一緒|一番|一時的|一時停止|一時保存|一時ファイル|一日中|一人|一度|一応|一部|一体|一生|一方|統一|唯一|同一|" +
    "八百屋|五十音|四六時中|今日は。|九州|四国|千葉|三日月|三日坊主|二十歳|五十嵐|千代田|六本木|一年中|良い一日|明日香|十二分に|円滑|二日酔い|一時期|半分|年代",
  stop: "に|で|です|の|を|が|は|と|から|まで|か",
  measure:
    "つ|人|名|個|枚|本|冊|台|回|件|杯|匹|階|歳|才|度|倍|泊|点|曲|箱|キロ|メートル|グラム|パーセント|ページ|部屋|席",
  of: "の",
  ordinal: { 1: "第一|第1|最初の", 2: "第二|第2", 3: "第三|第3", 4: "第四|第4", "-1": "最後の|最終" },

  fraction: { 0.5: "半" },
  minus: "マイナス",
  vague: "数|何",
  nth: "第",
  age: "目|生",
  label: "注文|注文番号|番号|伝票番号|コード|エラー|口座",
  product: "バージョン",
  is: "は|が|番号",
  dial: "電話|電話番号|携帯|連絡先",

  currency: { JPY: "円", $: "ドル", USD: "米ドル", EUR: "ユーロ", CNY: "元|人民元", KRW: "ウォン" },
  faintCurrency: { GBP: "ポンド" },
  weighs: "体重|減量|重さ",
  coin: { 0.01: "セント" },

  unit: {
    year: "年|年間",
    month: "ヶ月|か月|カ月|ヵ月|ケ月|箇月|ヶ月間|か月間|カ月間",
    week: "週間|週",
    day: "日間|営業日",
    hour: "時間",
    minute: "分|分間",
    second: "秒|秒間",
  },
  faintUnit: { day: "日" },
  minutesLong: { 720: "半日" },
  in: "あと",
  later: "後",
  ago: "前",
  for: "かか|以内|ほど|くらい|ぐらい|以上|おき|ごと|待|休",

  weekday: [..."月火水木金土日"].map(weekday),
  faintWeekday: [..."月火水木金土日"],
  offset: {
    "-2": "一昨日|おととい",
    "-1": "昨日|きのう",
    0: "今日|本日",
    1: "明日|あした",
    2: "明後日|あさって",
    3: "明々後日|しあさって",
  },
  weekOffset: { "-2": "先々週", "-1": "先週", 0: "今週", 1: "来週", 2: "再来週" },
  monthOffset: { "-2": "先々月", "-1": "先月", 0: "今月", 1: "来月", 2: "再来月" },
  yearOffset: { "-2": "一昨年|おととし", "-1": "去年|昨年", 0: "今年", 1: "来年", 2: "再来年" },
  shift: { "-1": "過去", 1: "今後|これから" },
  nearest: { "-1": "この前の|前の", 0: "この", 1: "次の|今度の" },
  rimAfter: { 1: "初め", "-1": "末" },
  era: { 2018: "令和", 1988: "平成", 1925: "昭和" },
  weekend: "週末",
  yearMark: "年",
  monthMark: "月",
  dayMark: "日",

  part: {
    dawn: "未明|早朝",
    am: "午前",
    morning: "朝|午前中",
    midday: "昼|お昼",
    afternoon: "午後",
    evening: "夕方|夜|晩",
    night: "深夜|夜中",
  },
  partToday: { morning: "今朝", evening: "今夜|今晩" },
  partYesterday: { evening: "昨夜|昨晩|ゆうべ" },
  partTomorrow: { morning: "明朝", evening: "明晩" },
  namedHour: { 12: "正午", 24: "真夜中" },
  hourSign: "時",
  minuteMark: "分",
  zone: { "Asia/Tokyo": "日本時間" },

  to: "から",
  until: "まで",
  wakes: "起こ|起き|アラーム|目覚まし|朝食",
  moves: "変更|変え|ずら|延期",
};
