export { Canonical } from "./languages/canonical.js";
export { Translations } from "./languages/translations.js";
export { Warnings } from "./look/warnings.js";
export { IntentBars } from "./meaning/intent-bars.js";
export { ToneTags } from "./meaning/tone-tags.js";
export { RouteCard } from "./route/route-card.js";
export { SlotText } from "./slots/slot-text.js";
export type { TurnRecord } from "./turn/record.js";
export { TurnCard } from "./turn/turn-card.js";
