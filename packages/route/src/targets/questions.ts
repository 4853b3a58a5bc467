import type { TargetAnswer } from "@earthcloud/contracts";
import { primaryLanguage, scriptOfTag } from "@earthcloud/language";

const QUESTIONS = {
  text_needed: {
    en: "Which text do you mean? Please send your request again with the text pasted after it.",
    "zh-CN": "请问是哪段文字？请把原文贴在请求后面，再发一次。",
    "zh-TW": "請問是哪段文字？請把原文貼在請求後面，再傳一次。",
    ja: "どの文章でしょうか。ご依頼の後に文章を貼り付けて、もう一度お送りください。",
    ko: "어떤 글인가요? 요청 뒤에 글을 붙여서 다시 보내 주세요.",
    es: "¿A qué texto te refieres? Vuelve a enviar la petición con el texto a continuación.",
    fr: "De quel texte s'agit-il ? Renvoyez votre demande suivie du texte.",
    de: "Um welchen Text geht es? Bitte senden Sie die Anfrage noch einmal, gefolgt vom Text.",
    pt: "De que texto se trata? Envie o pedido de novo, seguido do texto.",
    ru: "О каком тексте речь? Отправьте запрос ещё раз и вставьте текст после него.",
  },
  language_needed: {
    en: "Into which language? Please send your request again and name it.",
    "zh-CN": "请问要翻译成哪种语言？请写明后再发一次。",
    "zh-TW": "請問要翻譯成哪種語言？請寫明後再傳一次。",
    ja: "何語に翻訳しますか。言語を指定して、もう一度お送りください。",
    ko: "어떤 언어로 번역할까요? 언어를 적어서 다시 보내 주세요.",
    es: "¿A qué idioma? Indícalo y vuelve a enviar la petición.",
    fr: "Dans quelle langue ? Renvoyez votre demande en la précisant.",
    de: "In welche Sprache? Bitte nennen Sie sie und senden Sie die Anfrage noch einmal.",
    pt: "Para que idioma? Indique-o e envie o pedido de novo.",
    ru: "На какой язык? Укажите его и отправьте запрос ещё раз.",
  },
};

const WARNINGS = {
  text_needed: "The turn holds no text to work on, so the answer asks for it.",
  language_needed: "The turn names no language to translate into, so the answer asks for one.",
};

/** Asks the speaker for what is missing, in their language or else in English. The warning tells programs. */
export function askFor(code: keyof typeof QUESTIONS, speakerLang: string): TargetAnswer {
  const language = primaryLanguage(speakerLang);
  const lang = language !== "zh" ? language : scriptOfTag(speakerLang) === "Hant" ? "zh-TW" : "zh-CN";
  const text = (QUESTIONS[code] as Record<string, string>)[lang];
  return { text: text ?? QUESTIONS[code].en, lang: text ? lang : "en", warnings: [{ code, message: WARNINGS[code] }] };
}
