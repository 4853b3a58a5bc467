import { type ReactElement, useMemo, useRef, useState } from "react";
import { Button, Icon } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";
import { edit, usePlayground } from "../store.js";
import { languageName, languages } from "./languages.js";

/** The chosen languages, and a list to add from. Adding takes a button, since arrow keys change a closed list too. */
export function TargetLanguages(): ReactElement {
  const words = useMessages();
  const { locale } = useConsole();
  const { targetLangs } = usePlayground().draft;
  const all = useMemo(() => languages(locale), [locale]);
  const [chosen, setChosen] = useState("");
  const list = useRef<HTMLSelectElement>(null);

  /** The button that was pressed goes away, so the focus moves to the list. */
  function change(tags: string[]): void {
    edit({ targetLangs: tags });
    setChosen("");
    list.current?.focus();
  }

  return (
    <fieldset className="playground-targets">
      <legend>{words.into}</legend>
      <div className="row">
        {targetLangs.map((tag) => (
          <button
            key={tag}
            type="button"
            className="playground-chip"
            aria-label={words.remove(languageName(tag, locale))}
            onClick={() => change(targetLangs.filter((other) => other !== tag))}
          >
            {languageName(tag, locale)}
            <Icon name="close" size={12} />
          </button>
        ))}
        <select ref={list} aria-label={words.add} value={chosen} onChange={(event) => setChosen(event.target.value)}>
          <option value="">{words.add}</option>
          {all
            .filter(({ tag }) => !targetLangs.includes(tag))
            .map(({ tag, name }) => (
              <option key={tag} value={tag}>
                {name}
              </option>
            ))}
        </select>
        {chosen && (
          <Button small icon="plus" onClick={() => change([...targetLangs, chosen])}>
            {words.addChosen}
          </Button>
        )}
      </div>
    </fieldset>
  );
}
