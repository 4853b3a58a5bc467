import type { ReactElement } from "react";
import { Card } from "../../kit/index.js";
import { useConsole } from "../../shell/context.js";
import { useMessages } from "../messages.js";
import { edit } from "../store.js";
import { languageName } from "./languages.js";

/** Model-written turns, each tried on the shipped models. */
const EXAMPLES = [
  { lang: "en", text: "I was charged twice this month. Can I get a refund of $49?" },
  { lang: "zh", text: "请帮我订一张明天去北京的火车票。" },
  { lang: "en", text: 'How do you say "Thank you for your help" in Chinese?' },
  { lang: "es", text: "¿Dónde está mi pedido?" },
  { lang: "ja", text: "明日の朝7時に起こしてください。" },
  { lang: "ar", text: "اطلب لي سيارة أجرة من فضلك" },
];

/** A click sends one, with its language detected whatever was chosen for the text before. */
export function Examples({ submit }: { submit(): void }): ReactElement {
  const words = useMessages();
  const { locale } = useConsole();
  return (
    <Card title={words.examples} className="playground-examples" flush>
      <ul>
        {EXAMPLES.map(({ lang, text }) => (
          <li key={text}>
            <button
              type="button"
              onClick={() => {
                edit({ text, lang: "" });
                submit();
              }}
            >
              <span className="muted">{languageName(lang, locale)}</span>{" "}
              <span dir="auto" lang={lang}>
                {text}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
