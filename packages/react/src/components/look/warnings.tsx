import type { Warning } from "@earthcloud/glyphir";
import type { ReactElement, ReactNode } from "react";
import { type Locale, type Localized, wordFor } from "./formats.js";
import { withCode } from "./parts.js";
import { bareList, colors, root, stack } from "./styles.js";

const TITLES = {
  en: {
    low_confidence: "Low confidence",
    provider_failed: "A provider failed",
    llm_failed: "The LLM failed",
    paraphrase: "Paraphrase",
    no_canonical: "Canonical missing",
    not_translated: "Not translated",
    intent_unavailable: "No intent",
    masked: "Masked",
  },
  zh: {
    low_confidence: "置信度低",
    provider_failed: "服务调用失败",
    llm_failed: "大模型调用失败",
    paraphrase: "意译",
    no_canonical: "缺少规范表述",
    not_translated: "未翻译",
    intent_unavailable: "无法识别意图",
    masked: "已脱敏",
  },
};

/** The messages that never vary, and so can be given in Chinese. */
const IN_CHINESE = new Map([
  ["The translation may be wrong or incomplete.", "译文可能有误或不完整。"],
  ["Personal data was masked before this turn was stored.", "这条消息在保存前已隐去个人信息。"],
]);

function messageOf({ code, message }: Warning, locale: Locale): ReactNode {
  if (code === "no_canonical") return withCode(message);
  return (locale === "zh" && IN_CHINESE.get(message)) || message;
}

export interface WarningsProps extends Localized {
  warnings: readonly Warning[] | undefined;
}

/**
 * What is missing or doubtful, each message once. Nothing is drawn when there is none.
 * @example <Warnings warnings={block.warnings} />
 */
export function Warnings({ warnings = [], locale = "en" }: WarningsProps): ReactElement | null {
  const distinct = new Map(warnings.map((warning) => [`${warning.code} ${warning.message}`, warning]));
  if (distinct.size === 0) return null;
  return (
    <ul data-glyph-part="warnings" style={{ ...root, ...bareList, ...stack(0.375), fontSize: "0.8125rem" }}>
      {[...distinct].map(([key, { code, message }]) => (
        <li key={key} data-code={code} style={{ display: "flex", gap: "0.5rem" }}>
          <svg
            aria-hidden="true"
            viewBox="0 0 16 16"
            width="14"
            height="14"
            style={{ flex: "none", marginTop: "0.2em" }}
          >
            <path
              d="M8 2 1.5 13.5h13L8 2Zm0 4.5v3m0 2v.01"
              style={{
                fill: "none",
                stroke: colors.warning,
                strokeWidth: 1.5,
                strokeLinecap: "round",
                strokeLinejoin: "round",
              }}
            />
          </svg>
          <span>
            <strong style={{ fontWeight: 600, marginInlineEnd: "0.25em" }}>{wordFor(TITLES[locale], code)}</strong>{" "}
            <bdi style={{ color: colors.muted }}>{messageOf({ code, message }, locale)}</bdi>
          </span>
        </li>
      ))}
    </ul>
  );
}
