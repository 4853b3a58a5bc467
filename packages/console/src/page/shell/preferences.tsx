import { type ReactElement, useLayoutEffect } from "react";
import { Button, Icon } from "../kit/index.js";
import { setLocale, useLocale } from "./locale.js";
import { stored } from "./stored.js";
import { announceTheme } from "./theme.js";
import { useWords } from "./words.js";

const theme = stored("localStorage", "theme");

const THEMES = [
  ["system", "monitor"],
  ["light", "sun"],
  ["dark", "moon"],
] as const;

/** Keeps the document's theme and language in step with the choices. */
export function useAppliedPreferences(): void {
  const choice = theme.use();
  const locale = useLocale();
  useLayoutEffect(() => announceTheme(choice), [choice]);
  useLayoutEffect(() => {
    document.documentElement.lang = locale === "zh" ? "zh-CN" : "en";
  }, [locale]);
}

/** The switches of theme and language. The other language is named in itself, for those who cannot read this one. */
export function Preferences(): ReactElement {
  const words = useWords();
  const choice = theme.use() ?? "system";
  const other = useLocale() === "en" ? "zh" : "en";
  return (
    <div className="shell-preferences">
      <fieldset className="shell-themes" aria-label={words.theme}>
        {THEMES.map(([name, icon]) => (
          <button
            key={name}
            type="button"
            title={words[name]}
            aria-label={words[name]}
            aria-pressed={name === choice}
            onClick={() => theme.set(name === "system" ? undefined : name)}
          >
            <Icon name={icon} size={15} />
          </button>
        ))}
      </fieldset>
      <Button kind="quiet" small icon="globe" lang={other === "zh" ? "zh-CN" : "en"} onClick={() => setLocale(other)}>
        {other === "zh" ? "中文" : "English"}
      </Button>
    </div>
  );
}
