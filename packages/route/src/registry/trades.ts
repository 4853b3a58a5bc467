import { termsOf } from "../text/terms.js";

/** A line of work that a target's name can announce, and the built-in intents that belong to it. */
export interface Trade {
  words: string[];
  intents: string[];
  /** Intents that it can serve, though a specialist would be better. */
  also: string[];
}

function trade(words: string, intents: string, also = ""): Trade {
  const stems = [...termsOf(words)].filter(([, weight]) => weight === 1).map(([term]) => term);
  return { words: stems, intents: intents.split(" "), also: also.split(" ") };
}

/** Those that leave a target free to take anything else too. */
export const OPEN_TRADES: Trade[] = [
  trade("chat chatbot chitchat smalltalk 闲聊", "general_* thank goodbye affirm deny"),
  trade("qa faq question answer 问答", "", "qa_factoid qa_definition qa_maths general_quirky cooking_*"),
];

export const TRADES: Trade[] = [
  trade(
    "search web websearch browser lookup google bing wiki wikipedia knowledge retrieval rag 搜索",
    "qa_factoid qa_definition news_query",
    "qa_* weather_query cooking_* recommendation_* transport_query transport_traffic general_quirky",
  ),
  trade("summary digest tldr recap 总结 摘要", "summarize_content"),
  trade("translate interpreter mt deepl 翻译", "translate_text"),
  trade("rewrite editor proofread grammar paraphrase 改写 润色", "rewrite_text"),
  trade("writer copywriter creative draft 写作", "write_content", "rewrite_text brainstorm"),
  trade("code coder codegen programmer developer python javascript sql 代码", "write_code"),
  trade("weather forecast 天气", "weather_query"),
  trade("calculator calc math maths arithmetic 计算", "qa_maths"),
  trade("currency forex exchange 汇率", "qa_currency"),
  trade("stock finance market 股票", "qa_stock", "qa_currency"),
  trade("dictionary define 词典", "qa_definition"),
  trade("calendar schedule scheduler agenda meeting reminder 日历 日程", "calendar_*"),
  trade("alarm timer 闹钟", "alarm_*"),
  trade("clock time timezone", "datetime_*", "alarm_*"),
  trade("email mail mailer gmail outlook inbox 邮件", "email_*"),
  trade("todo task checklist 清单", "lists_*"),
  trade("music spotify song 音乐", "play_music music_*", "play_radio audio_*"),
  trade("player media speaker", "play_* audio_*", "music_*"),
  trade("home smarthome iot 家居", "iot_*"),
  trade("travel train map maps navigation 交通", "transport_*", "recommendation_locations"),
  trade("taxi uber cab ride 打车", "transport_taxi"),
  trade("food restaurant takeout 外卖", "takeaway_*", "cooking_* recommendation_locations"),
  trade("recipe chef cook 菜谱", "cooking_*"),
  trade("twitter tweet facebook weibo", "social_*"),
  trade("billing invoice payment 账单", "billing_issue refund_request", "cancel_subscription"),
  trade("order shipping delivery tracking parcel 订单 物流", "order_status", "refund_request"),
  trade("refund returns 退款", "refund_request"),
  trade("account login password auth 密码", "account_access"),
  trade("bug issue incident tech jira 故障", "report_problem"),
  trade(
    "support helpdesk customer ticket 客服",
    "report_problem",
    "order_status refund_request cancel_subscription billing_issue account_access talk_to_human",
  ),
  ...OPEN_TRADES,
];

/** Parts of names and of intents that do not tell one line of work from another. */
export const EMPTY_WORDS = new Set(
  termsOf(
    "agent tool bot helper service api team desk general query set text content request information status create remove",
  ).keys(),
);

/** Parts of a name that announce a target for anything. */
export const GENERAL_NAME = /general|assistant|default|fallback|catch.?all|chat/i;
