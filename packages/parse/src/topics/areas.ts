/** The topic of a built-in intent, by its name or else by the first part of that. Work on a text has no topic of its own. */
const OF_INTENT = new Map(
  Object.entries({
    alarms: "alarm",
    calendar: "calendar",
    time: "datetime",
    email: "email",
    smart_home: "iot",
    lists: "lists",
    music: "music play_music",
    entertainment: "play recommendation_movies recommendation_events",
    news: "news",
    weather: "weather",
    transport: "transport",
    food: "cooking takeaway",
    social_media: "social",
    finance: "qa_stock qa_currency",
    maths: "qa_maths",
    programming: "write_code",
    translation: "translate_text",
    orders: "order_status",
    billing: "billing_issue refund_request cancel_subscription",
    account: "account_access",
    technical_support: "report_problem",
  }).flatMap(([topic, names]) => names.split(" ").map((name) => [name, topic])),
);

const OF_SLOT = new Map(
  Object.entries({
    music: "artist_name song_name music_genre music_album playlist_name",
    food: "food_type meal_type ingredient drink_type cooking_type",
    entertainment: "movie_name movie_type game_name game_type podcast_name audiobook_name",
    sports: "sport_type",
    transport: "transport_type transport_agency transport_name",
    weather: "weather_descriptor",
    news: "news_topic",
    finance: "currency_name",
    translation: "target_language",
  }).flatMap(([topic, names]) => names.split(" ").map((name) => [name, topic])),
);

export function topicOfIntent(kind: string): string | undefined {
  return OF_INTENT.get(kind) ?? OF_INTENT.get(kind.split("_", 1)[0] ?? "");
}

export function topicOfSlot(name: string): string | undefined {
  return OF_SLOT.get(name);
}
