import type { GlyphBlock } from "@earthcloud/glyphir";
import { type ReactElement, type ReactNode, useMemo } from "react";
import type { Localized } from "../look/formats.js";
import { Note, Said } from "../look/parts.js";
import { colors, root, small, stack } from "../look/styles.js";
import { Warnings } from "../look/warnings.js";
import { canonicalText } from "./canonical-text.js";

const WORDS = {
  en: {
    absent: "This turn has no Mandarin canonical.",
    unasked: " None was asked for, or the block's maker gives none.",
    missing: (count: number) => `${count === 1 ? "One sentence has" : `${count} sentences have`} no canonical.`,
    paraphrase: "A paraphrase, not a translation: it was made from the intent and slots, and may leave things out.",
  },
  zh: {
    absent: "这条消息没有中文规范表述。",
    unasked: "可能是请求时未要求，或生成方不提供。",
    missing: (count: number) => `有 ${count} 句没有规范表述。`,
    paraphrase: "这是意译而非翻译：它根据意图和槽位生成，可能遗漏细节。",
  },
};

type Pinyin = (text: string) => string[];

/** Each Chinese character under its reading. Readings that do not line up with the text are not shown. */
function annotate(text: string, pinyin: Pinyin): ReactNode {
  const characters = [...text];
  const readings = pinyin(text);
  if (readings.length !== characters.length) return text;
  const nodes: ReactNode[] = [];
  let run = "";
  for (const [n, character] of characters.entries()) {
    if (!readings[n] || readings[n] === character || !/\p{Script=Han}/u.test(character)) {
      run += character;
      continue;
    }
    nodes.push(
      run,
      <ruby key={n} style={{ rubyAlign: "center" }}>
        <span style={{ padding: "0 0.2em" }}>{character}</span>
        <rt
          lang="zh-Latn-pinyin"
          style={{
            fontSize: "0.5em",
            paddingBottom: "0.15em",
            color: colors.muted,
            userSelect: "none",
            WebkitUserSelect: "none",
          }}
        >
          {readings[n]}
        </rt>
      </ruby>,
    );
    run = "";
  }
  return [...nodes, run];
}

export interface CanonicalProps extends Localized {
  block: GlyphBlock;
  /** Gives one reading for each code point of a text. Without it there is no ruby. */
  pinyin?: Pinyin | undefined;
}

/**
 * A block's Mandarin canonical, with the reason where it is absent, partial, doubtful or only a paraphrase.
 * @example <Canonical block={block} pinyin={(text) => pinyin(text, { type: "array" })} />
 */
export function Canonical({ block, pinyin, locale = "en" }: CanonicalProps): ReactElement {
  const words = WORDS[locale];
  const { text, missing, paraphrase, warnings } = canonicalText(block);
  const drawn = useMemo(() => (pinyin && text ? annotate(text, pinyin) : text), [text, pinyin]);
  return (
    <div data-glyph-part="canonical" style={{ ...root, ...stack(0.625) }}>
      {text ? (
        <Said lang="zh-CN" style={{ fontSize: "1.5rem", lineHeight: pinyin ? 2.2 : 1.6 }}>
          {drawn}
        </Said>
      ) : (
        <p style={small}>{words.absent + (warnings.length > 0 ? "" : words.unasked)}</p>
      )}
      {text && missing > 0 && <p style={small}>{words.missing(missing)}</p>}
      {paraphrase && <Note hue="info">{words.paraphrase}</Note>}
      <Warnings warnings={warnings} locale={locale} />
    </div>
  );
}
