import type { TrailRecord, TurnAnswer } from "@earthcloud/client";
import { Translations } from "@earthcloud/react/components";
import type { ReactElement } from "react";
import { Failure, Spinner, useLoad } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";

type Block = TurnAnswer["glyphir_block"];

const TARGETS = { en: "en", zh: "zh-CN" };

/** The turn's block, if the log does not hold the turn in the reader's language. */
export function translatable({ trail_event, payload, erased }: TrailRecord, locale: "en" | "zh"): Block | undefined {
  const block = payload?.glyphir_block;
  const [segments, realizations] = [block?.segments, payload?.realization_result?.realizations];
  if (erased || !Array.isArray(segments)) return undefined;
  const held = [trail_event.lang, ...(Array.isArray(realizations) ? realizations.map((each) => each?.lang) : [])];
  if (segments.some((segment) => segment?.canonical)) held.push("zh");
  return held.some((lang) => String(lang).toLowerCase().split(/[-_]/)[0] === locale) ? undefined : block;
}

/** Made only on request, since a provider may charge for it, and shown outside the card that the proof covers. */
export function Translation({ block }: { block: Block }): ReactElement {
  const { client, locale } = useConsole();
  const text = useMessages();
  const { data, error, reload } = useLoad(
    (signal) => client.realize({ glyphir_block: block, target_langs: [TARGETS[locale]] }, { signal }),
    [client, block.id, locale],
  );
  return (
    <div className="stack trail-translation">
      {data && <Translations result={data.realization_result} locale={locale} />}
      {data && <p className="muted">{text.translatedNow}</p>}
      {!data && (error === undefined ? <Spinner /> : <Failure error={error} retry={reload} />)}
    </div>
  );
}
