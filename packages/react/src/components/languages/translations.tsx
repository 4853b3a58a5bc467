import type { RealizationResult } from "@earthcloud/glyphir";
import type { ReactElement, ReactNode } from "react";
import { type Locale, type Localized, languageName, percent } from "../look/formats.js";
import { Said, Tag, withCode } from "../look/parts.js";
import { bareList, box, colors, columns, mono, root, row, small } from "../look/styles.js";
import { Warnings } from "../look/warnings.js";
import { Method } from "./method.js";

const WORDS = {
  en: { none: "No translation was asked for.", unavailable: "unavailable", confidence: "Confidence" },
  zh: { none: "没有请求翻译。", unavailable: "暂不可用", confidence: "置信度" },
};

interface LanguageProps {
  lang: string;
  locale: Locale;
  absent?: boolean;
  children: ReactNode;
}

function Language({ lang, locale, absent, children }: LanguageProps): ReactElement {
  const name = languageName(lang, locale);
  const frame = absent ? { ...box, border: `1px dashed ${colors.line}` } : { ...box, background: colors.wash };
  return (
    <li data-lang={lang} style={{ ...frame, display: "flex", flexDirection: "column", gap: "0.5rem" }}>
      <div style={{ ...row, justifyContent: "space-between" }}>
        <span>
          <strong suppressHydrationWarning style={{ fontSize: "0.875rem", fontWeight: 600 }}>
            {name}
          </strong>{" "}
          {name !== lang && <span style={{ ...small, ...mono, fontSize: "0.75rem" }}>{lang}</span>}
        </span>
        {absent && <Tag hue="warning">{WORDS[locale].unavailable}</Tag>}
      </div>
      {children}
    </li>
  );
}

export interface TranslationsProps extends Localized {
  result: RealizationResult | undefined;
}

/**
 * Realizations side by side, each with its language, method, source, confidence and warnings; then the languages that
 * could not be served, with the reason.
 * @example <Translations result={answer.realization_result} />
 */
export function Translations({ result, locale = "en" }: TranslationsProps): ReactElement {
  const words = WORDS[locale];
  const { realizations = [], unavailable = [] } = result ?? {};
  if (realizations.length + unavailable.length === 0) return <p style={{ ...root, ...small }}>{words.none}</p>;
  return (
    <ul data-glyph-part="translations" style={{ ...root, ...bareList, ...columns(16) }}>
      {realizations.map(({ realization_id, lang, text, method, source, confidence, warnings }) => (
        <Language key={`${realization_id} ${lang}`} lang={lang} locale={locale}>
          <Said lang={lang} style={{ fontSize: "1.0625rem", flex: "auto" }}>
            {text}
          </Said>
          <Warnings warnings={warnings} locale={locale} />
          <div style={{ ...row, fontSize: "0.75rem" }}>
            <Method method={method} locale={locale} />{" "}
            {confidence !== undefined && <span>{`${words.confidence} ${percent(confidence)}`}</span>}{" "}
            {method !== "surface" && <bdi style={{ color: colors.muted }}>{source}</bdi>}
          </div>
        </Language>
      ))}
      {unavailable.map(({ lang, reason }) => (
        <Language key={lang} lang={lang} locale={locale} absent>
          <p dir="auto" style={small}>
            {withCode(reason)}
          </p>
        </Language>
      ))}
    </ul>
  );
}
