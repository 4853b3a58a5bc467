import type { Language } from "../phrases/languages.js";
import type { SelfHarmWords } from "../words/words.js";
import { ja, ko, zh } from "./east-asian.js";
import { en } from "./en.js";
import { de, es, fr, pt, ru } from "./european.js";

export { ELSEWHERE } from "./european.js";

export const SELF_HARM: Record<Language, SelfHarmWords> = { en, zh, es, fr, de, ja, pt, ko, ru };
