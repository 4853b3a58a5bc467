import { type ReactElement, useMemo } from "react";
import { Badge, Field } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { firstDraft, timeZone } from "../draft.js";
import { useMessages } from "../messages.js";
import { edit, usePlayground } from "../store.js";
import { languages } from "./languages.js";

const OPTIONS = ["lang", "domain", "offered"] as const;

/** Folded away, with a count of those that were changed, so that none acts unseen. */
export function MoreOptions(): ReactElement {
  const words = useMessages();
  const { locale } = useConsole();
  const { draft } = usePlayground();
  const all = useMemo(() => languages(locale), [locale]);
  const zone = useMemo(timeZone, []);
  const changed = OPTIONS.filter((name) => draft[name] !== firstDraft[name]).length;
  const bound = (name: (typeof OPTIONS)[number]): object => ({
    value: draft[name],
    onChange: (event: { target: { value: string } }) => edit({ [name]: event.target.value }),
  });
  return (
    <details className="playground-more">
      <summary>
        {words.more} {changed > 0 && <Badge tone="accent">{words.changed(changed)}</Badge>}
      </summary>
      <div className="stack">
        <Field label={words.lang}>
          <select {...bound("lang")}>
            <option value="">{words.detect}</option>
            {all.map(({ tag, name }) => (
              <option key={tag} value={tag}>
                {name}
              </option>
            ))}
          </select>
        </Field>
        <Field label={words.domain} hint={words.domainHint}>
          <input {...bound("domain")} placeholder={words.builtIn} autoCapitalize="none" spellCheck={false} />
        </Field>
        <Field label={words.offered} hint={words.offeredHint}>
          <textarea {...bound("offered")} className="mono" rows={4} autoCapitalize="none" spellCheck={false} />
        </Field>
        <p className="field-hint">{words.zone(zone ?? "UTC")}</p>
      </div>
    </details>
  );
}
