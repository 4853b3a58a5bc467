import type { RankedTarget, Routing } from "@earthcloud/glyphir";
import type { ReactElement } from "react";
import { type Locale, type Localized, wordFor } from "../look/formats.js";
import { Caption, Tag } from "../look/parts.js";
import { bareList, box, colors, mono, root, row, small, stack, tint } from "../look/styles.js";

const WORDS = {
  en: {
    none: "This turn was not routed.",
    nobody: "No suitable target",
    fallbacks: "Fallbacks, in order",
    score: "Score",
    types: { llm: "LLM" },
  },
  zh: {
    none: "这条消息未经路由。",
    nobody: "没有合适的处理方",
    fallbacks: "备选（按顺序）",
    score: "得分",
    types: { agent: "智能体", tool: "工具", llm: "大模型", human: "人工" },
  },
};

function Target({ target, first, locale }: { target: RankedTarget; first?: boolean; locale: Locale }): ReactElement {
  const words = WORDS[locale];
  const { id, type, score, reasons = [] } = target;
  const chosen = { background: tint(colors.accent, 7), border: `1px solid ${tint(colors.accent, 45)}` };
  return (
    <div style={{ ...box, ...stack(0.375), ...(first && chosen) }}>
      <div style={row}>
        <bdi style={{ ...mono, fontWeight: 600, ...(first && { fontSize: "1rem" }) }}>{id}</bdi>{" "}
        <Tag hue={first ? "accent" : "neutral"}>{wordFor(words.types, type)}</Tag>{" "}
        {score !== undefined && (
          <span style={{ ...small, marginInlineStart: "auto" }}>{`${words.score} ${score.toFixed(2)}`}</span>
        )}
      </div>
      {reasons.length > 0 && (
        <ul style={{ ...small, listStyle: "disc", padding: 0, paddingInlineStart: "1.125rem" }}>
          {[...new Set(reasons)].map((reason) => (
            <li key={reason}>
              <bdi>{reason}</bdi>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

export interface RouteCardProps extends Localized {
  routing: Routing | undefined;
}

/**
 * Who should handle a turn and why, then who is next if they fail. With no primary, the reason for that.
 * @example <RouteCard routing={answer.routing} />
 */
export function RouteCard({ routing, locale = "en" }: RouteCardProps): ReactElement {
  const words = WORDS[locale];
  if (!routing) return <p style={{ ...root, ...small }}>{words.none}</p>;
  const { primary, fallbacks, reason } = routing;
  return (
    <div data-glyph-part="route" style={{ ...root, ...stack(0.75) }}>
      {primary ? (
        <Target target={primary} locale={locale} first />
      ) : (
        <div style={{ ...box, ...stack(0.25), border: `1px dashed ${colors.line}` }}>
          <strong style={{ fontSize: "0.875rem", fontWeight: 600 }}>{words.nobody}</strong>
          {reason && (
            <p dir="auto" style={small}>
              {reason}
            </p>
          )}
        </div>
      )}
      {fallbacks.length > 0 && (
        <div style={stack(0.375)}>
          <Caption>{words.fallbacks}</Caption>
          <ol style={{ ...bareList, ...stack(0.5) }}>
            {fallbacks.map((target) => (
              <li key={target.id}>
                <Target target={target} locale={locale} />
              </li>
            ))}
          </ol>
        </div>
      )}
    </div>
  );
}
