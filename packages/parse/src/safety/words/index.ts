import type { Language } from "../phrases/languages.js";
import { de } from "./de.js";
import { en } from "./en.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { ja } from "./ja.js";
import { ko } from "./ko.js";
import { pt } from "./pt.js";
import { ru } from "./ru.js";
import type { DomainWords } from "./words.js";
import { zh } from "./zh.js";

export const WORDS: Record<Language, DomainWords> = { en, zh, es, fr, de, ja, pt, ko, ru };
