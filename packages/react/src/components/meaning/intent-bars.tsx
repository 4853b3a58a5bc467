import type { Intent } from "@earthcloud/glyphir";
import type { ReactElement } from "react";
import { type Localized, percent } from "../look/formats.js";
import { Bar, Note, Tag } from "../look/parts.js";
import { bareList, colors, mono, root, row, small, stack } from "../look/styles.js";

const WORDS = {
  en: {
    none: "No intent was recorded.",
    outside: "none of the known intents",
    unknown: "No known intent fits this text well enough, so none was chosen.",
    nearest: " The others are only the nearest guesses.",
  },
  zh: {
    none: "没有记录意图。",
    outside: "不属于已知意图",
    unknown: "没有哪个已知意图与这段文字足够吻合，因此不作判定。",
    nearest: "其余各项只是最接近的猜测。",
  },
};

export interface IntentBarsProps extends Localized {
  intent: Intent | undefined;
}

/**
 * The chosen intent and then its alternatives, each with its probability as a figure and a bar.
 * @example <IntentBars intent={block.meaning?.intent} />
 */
export function IntentBars({ intent, locale = "en" }: IntentBarsProps): ReactElement {
  const words = WORDS[locale];
  if (!intent) return <p style={{ ...root, ...small }}>{words.none}</p>;
  const distinct = new Map(intent.alternatives?.map((other) => [other.kind, other]));
  distinct.delete(intent.kind);
  const others = [...distinct.values()].sort((a, b) => b.confidence - a.confidence);
  const unknown = intent.kind === "unknown";
  const hue = unknown ? "warning" : "accent";
  return (
    <div data-glyph-part="intent" style={{ ...root, ...stack(0.875) }}>
      <ol style={{ ...bareList, ...stack(0.75) }}>
        {[intent, ...others].map(({ kind, confidence }, rank) => {
          const weight = rank === 0 ? { fontSize: "1rem", fontWeight: 600 } : { fontSize: "0.8125rem" };
          return (
            <li key={kind} style={stack(0.3125)}>
              <div style={{ ...row, flexWrap: "nowrap", alignItems: "baseline", justifyContent: "space-between" }}>
                <span style={{ ...row, gap: "0 0.5rem" }}>
                  <bdi style={{ ...mono, ...weight }}>{kind}</bdi>{" "}
                  {rank === 0 && !unknown && intent.domain && <Tag>{intent.domain}</Tag>}
                  {kind === "unknown" && <span style={small}>{words.outside}</span>}
                </span>{" "}
                {confidence !== undefined && (
                  <span
                    style={{
                      ...weight,
                      flex: "none",
                      fontVariantNumeric: "tabular-nums",
                      ...(rank > 0 && { color: colors.muted }),
                    }}
                  >
                    {percent(confidence)}
                  </span>
                )}
              </div>
              {confidence !== undefined && <Bar value={confidence} label={kind} hue={rank === 0 ? hue : "neutral"} />}
            </li>
          );
        })}
      </ol>
      {unknown && <Note hue="warning">{words.unknown + (others.length > 0 ? words.nearest : "")}</Note>}
    </div>
  );
}
