import { primaryLanguage, scriptOfTag } from "@earthcloud/language";

type Convert = (text: string) => string;
type Variant = "cn" | "twp" | "hk";

/** Taiwan's variant changes words as well as characters (软件, 軟體). */
export function variantOf(lang: string): Variant | undefined {
  if (primaryLanguage(lang) !== "zh") return undefined;
  if (scriptOfTag(lang) !== "Hant") return "cn";
  return /-(HK|MO)\b/.test(lang) ? "hk" : "twp";
}

/** Any Chinese as Simplified; another language as it is. */
export const simplified = (lang: string): string => (variantOf(lang) ? "zh-CN" : lang);

const converters = new Map<string, Promise<Convert>>();

/** OpenCC, loaded on first use. Between anything but two variants of Chinese it changes nothing. */
export async function scriptConverter(fromLang: string, toLang: string): Promise<Convert> {
  const [from, to] = [variantOf(fromLang), variantOf(toLang)];
  if (!from || !to || from === to) return (text) => text;
  const converter = converters.get(from + to) ?? import("opencc-js").then(({ Converter }) => Converter({ from, to }));
  converters.set(from + to, converter);
  return converter;
}
