import type { ReactElement } from "react";
import { type Locale, wordFor } from "../look/formats.js";
import { Tag } from "../look/parts.js";

const METHODS = {
  en: {
    surface: "original",
    memory: "translation memory",
    template: "template",
    translation: "machine translation",
    llm: "LLM",
    canonical: "canonical",
    paraphrase: "paraphrase",
  },
  zh: {
    surface: "原文",
    memory: "翻译记忆",
    template: "模板",
    translation: "机器翻译",
    llm: "大模型",
    canonical: "规范表述",
    paraphrase: "意译",
  },
};

/** How a text came about. */
export function Method({ method, locale }: { method: string; locale: Locale }): ReactElement {
  return <Tag hue={method === "surface" ? "neutral" : "info"}>{wordFor(METHODS[locale], method)}</Tag>;
}
