import type { Vocabulary } from "./vocabulary.js";

/** Numbers in words are read only before a unit: as syllables, they are parts of too many other words. */
export const ko: Vocabulary = {
  idiom: "오늘날|한시적",
  quantity: ["한", "두", "세", "네", "다섯", "여섯", "일곱", "여덟", "아홉", "열", "열한", "열두"],
  suffix: { 100: "백", 1e3: "천", 1e4: "만", 1e5: "십만", 1e6: "백만", 1e7: "천만", 1e8: "억" },
  fraction: { 0.5: "반" },
  label: "주문|주문번호|번호|코드",
  product: "버전",
  is: "는|은|번호",
  dial: "전화|전화번호|연락처",
  currency: { KRW: "원", $: "달러", EUR: "유로", JPY: "엔", CNY: "위안" },

  unit: { year: "년", month: "개월|달", week: "주|주일", day: "일간", hour: "시간", minute: "분", second: "초" },
  faintUnit: { day: "일" },
  for: "동안|이내|걸",
  later: "후|뒤",
  ago: "전",

  weekday: [..."월화수목금토일"].map((day) => `${day}요일`),
  offset: { "-2": "그저께", "-1": "어제", 0: "오늘", 1: "내일", 2: "모레|내일 모레" },
  weekOffset: { "-1": "지난주|저번 주", 0: "이번 주", 1: "다음 주" },
  monthOffset: { "-1": "지난달", 0: "이번 달", 1: "다음 달" },
  yearOffset: { "-1": "작년", 0: "올해", 1: "내년" },
  nearest: { "-1": "지난", 0: "이번", 1: "다음" },
  weekend: "주말",
  yearMark: "년",
  monthMark: "월",
  dayMark: "일",

  part: {
    dawn: "새벽",
    am: "오전",
    morning: "아침",
    midday: "낮|점심",
    afternoon: "오후",
    evening: "저녁",
    night: "밤",
  },
  namedHour: { 12: "정오", 24: "자정" },
  hourSign: "시",
  minuteMark: "분",
  to: "부터",
  until: "까지",
  wakes: "깨워|알람",
};
