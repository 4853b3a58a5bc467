/** MASSIVE's locales. Those of one language share a model. */
export const LOCALES: string[] = (
  "en-US zh-CN zh-TW es-ES fr-FR de-DE ja-JP pt-PT ko-KR ru-RU af-ZA am-ET ar-SA az-AZ bn-BD ca-ES cy-GB da-DK el-GR " +
  "fa-IR fi-FI he-IL hi-IN hu-HU hy-AM id-ID is-IS it-IT jv-ID ka-GE km-KH kn-IN lv-LV ml-IN mn-MN ms-MY my-MM nb-NO " +
  "nl-NL pl-PL ro-RO sl-SL sq-AL sv-SE sw-KE ta-IN te-IN th-TH tl-PH tr-TR ur-PK vi-VN"
).split(" ");

export const languageOf = (locale: string): string => locale.slice(0, 2);
export const localesOf = (language: string): string[] => LOCALES.filter((locale) => languageOf(locale) === language);

export const LANGUAGES: string[] = [...new Set(LOCALES.map(languageOf))];
/** The languages that have our assistant and help-desk examples. */
export const WITH_REQUESTS: string[] = LANGUAGES.slice(0, 9);
/** Written without spaces between words. */
export const UNSPACED: string[] = ["zh", "ja", "th", "km", "my"];

/** A short turn is often detected as its language's neighbour, so each model learns some of the neighbour's rows. */
export const NEIGHBOURS: Record<string, string[]> = {
  id: ["ms-MY"],
  ms: ["id-ID"],
  jv: ["id-ID"],
  da: ["nb-NO"],
  nb: ["da-DK", "sv-SE"],
  sv: ["nb-NO"],
  af: ["nl-NL"],
  nl: ["af-ZA"],
  ca: ["es-ES"],
};
