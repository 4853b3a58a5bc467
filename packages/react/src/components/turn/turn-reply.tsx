import type { Reply } from "@earthcloud/glyphir";
import type { CSSProperties, ReactElement, ReactNode } from "react";
import { htmlLang, type Locale, languageName } from "../look/formats.js";
import { Caption, Said } from "../look/parts.js";
import { colors, columns, mono, radius, small, stack, tint } from "../look/styles.js";
import { Warnings } from "../look/warnings.js";
import { TURN_WORDS } from "./words.js";

/** A reply's text and its original, already drawn. */
export interface DrawnReply {
  text?: ReactNode;
  original?: ReactNode;
}

function Words({ text, lang, drawn }: { text: string; lang: string | undefined; drawn: ReactNode }): ReactElement {
  if (!drawn) return <Said lang={lang}>{text}</Said>;
  return (
    <div dir="auto" lang={htmlLang(lang)} style={stack(0.5)}>
      {drawn}
    </div>
  );
}

/** The target's answer beside its original, if it was translated, and who failed before it. */
export function TurnReply(props: { reply: Reply; drawn: DrawnReply | undefined; locale: Locale }): ReactElement {
  const { reply, drawn, locale } = props;
  const { target, text, lang, original, warnings = [], failures } = reply;
  const words = TURN_WORDS[locale];
  const failed = failures.map(({ target, reason }) => ({ code: words.failed, message: `${target}: ${reason}` }));
  const bubble: CSSProperties = {
    ...stack(0.625),
    padding: "0.75rem 0.875rem",
    borderRadius: radius,
    background: tint(target ? colors.accent : colors.warning, 7),
  };
  return (
    <div data-glyph-part="reply" style={bubble}>
      {target ? (
        <div style={{ ...columns(16), gap: "0.75rem 1.5rem" }}>
          <div style={stack(0.25)}>
            <Caption>
              {words.reply} <bdi style={{ ...mono, fontSize: "inherit" }}>{target}</bdi>
            </Caption>
            {text ? <Words text={text} lang={lang} drawn={drawn?.text} /> : <p style={small}>{words.noText}</p>}
          </div>
          {original && (
            <div style={stack(0.25)}>
              <Caption>{words.original + (original.lang ? ` · ${languageName(original.lang, locale)}` : "")}</Caption>
              <Words text={original.text} lang={original.lang} drawn={drawn?.original} />
            </div>
          )}
        </div>
      ) : (
        <p style={{ margin: 0, fontSize: "0.875rem" }}>{words.noReply}</p>
      )}
      <Warnings warnings={[...failed, ...warnings]} locale={locale} />
    </div>
  );
}
