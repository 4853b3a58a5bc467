import type { Warning } from "@earthcloud/glyphir";
import {
  Canonical,
  IntentBars,
  RouteCard,
  SlotText,
  ToneTags,
  Translations,
  Warnings,
} from "@earthcloud/react/components";
import { memo, type ReactElement } from "react";
import { Badge, Card } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { languageName } from "../form/languages.js";
import { useMessages } from "../messages.js";
import type { Outcome } from "../store.js";
import { usePinyin } from "./pinyin.js";
import { ReplyCard } from "./reply.js";

/** Those about the canonical are shown with it. */
const isGeneral = ({ code, message }: Warning): boolean =>
  code !== "no_canonical" && !message.startsWith("Canonical of ");

/** An answer as pictures. It is not drawn again while the next message is typed. */
export const Meaning = memo(function Meaning({ outcome }: { outcome: Outcome }): ReactElement {
  const words = useMessages();
  const { locale } = useConsole();
  const pinyin = usePinyin();
  const { glyphir_block: block, realization_result, routing, reply } = outcome.answer;
  const { text = "", lang } = block.surface ?? {};
  const slots = block.segments?.flatMap((segment) => segment.slots ?? []) ?? [];
  const ranked = [routing?.primary, ...(routing?.fallbacks ?? [])];
  const sampled = ranked.some((target) => target && outcome.input.capabilities?.includes(target.id));
  return (
    <div className="playground-cards">
      <Card title={words.slots} actions={lang && <Badge>{languageName(lang, locale)}</Badge>}>
        <div className="stack">
          <SlotText text={text} slots={slots} lang={lang} locale={locale} />
          {slots.length === 0 && <p className="field-hint">{words.noSlots}</p>}
          <Warnings warnings={block.warnings?.filter(isGeneral)} locale={locale} />
        </div>
      </Card>
      {reply && <ReplyCard reply={reply} />}
      <Card title={words.intent} className="playground-intent">
        <IntentBars intent={block.meaning?.intent} locale={locale} />
      </Card>
      <Card title={words.tone} className="playground-tone">
        <ToneTags block={block} locale={locale} />
      </Card>
      <Card title={words.canonical}>
        <Canonical block={block} pinyin={pinyin} locale={locale} />
      </Card>
      {realization_result && (
        <Card title={words.translations}>
          <Translations result={realization_result} locale={locale} />
        </Card>
      )}
      <Card title={words.route}>
        <div className="stack">
          <RouteCard routing={routing} locale={locale} />
          {sampled && <p className="field-hint">{words.offeredNote}</p>}
        </div>
      </Card>
    </div>
  );
});
