import type { GlyphBlock } from "@earthcloud/glyphir";
import type { ReactElement } from "react";
import { type Localized, plain, wordFor } from "../look/formats.js";
import { Tag } from "../look/parts.js";
import { type Hue, root, row, small, stack } from "../look/styles.js";
import { TONE_WORDS } from "./tone-words.js";

function hueOf(field: string, value: string): Hue {
  if (field === "domains" || field === "personal_data") return "warning";
  if (field === "sensitivity" && value === "high") return "error";
  if (field === "topics") return "info";
  if (["positive", "polite", "helpful", "agreeing"].includes(value)) return "success";
  if (["negative", "impolite"].includes(value)) return "error";
  return ["complaining", "disagreeing", "elevated"].includes(value) ? "warning" : "neutral";
}

/** Each field of tone, safety, topic and constraint that the block has a value for. */
export function toneFields({ meaning = {}, safety_context = {} }: GlyphBlock): [field: string, values: string[]][] {
  const { sentiment, stance, tone, topics, constraints } = meaning;
  const { sensitivity, domains, personal_data } = safety_context;
  const fields = { sentiment, stance, ...tone, sensitivity, domains, personal_data, topics, ...constraints };
  return Object.entries(fields).flatMap(([field, value]) => {
    const values = [...new Set([value ?? []].flat().map(plain))];
    return values.length > 0 ? [[field, values]] : [];
  });
}

export interface ToneTagsProps extends Localized {
  block: GlyphBlock;
}

/**
 * How a turn was said: sentiment, stance, tone and safety, then its topics and what it asks of the answer.
 * Only what is out of the ordinary is coloured.
 * @example <ToneTags block={block} locale="zh" />
 */
export function ToneTags({ block, locale = "en" }: ToneTagsProps): ReactElement {
  const words = TONE_WORDS[locale];
  const fields = toneFields(block);
  if (fields.length === 0) return <p style={{ ...root, ...small }}>{words.none}</p>;
  const grid = {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(5.75rem, 1fr))",
    gap: "0.875rem 0.5rem",
  };
  return (
    <dl data-glyph-part="tone" style={{ ...root, ...grid, margin: 0 }}>
      {fields.map(([field, values]) => (
        <div key={field} style={stack(0.25)}>
          <dt style={{ ...small, fontSize: "0.75rem" }}>{wordFor(words.fields, field)}</dt>
          <dd style={{ ...row, gap: "0.25rem", margin: 0 }}>
            {values.map((value) => (
              <Tag key={value} hue={hueOf(field, value)}>
                <bdi>{wordFor(field === "topics" ? {} : words.values, value)}</bdi>
              </Tag>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
