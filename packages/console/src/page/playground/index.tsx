import { type ReactElement, useLayoutEffect, useRef } from "react";
import { Page } from "../kit/index.js";
import { useConsole } from "../shell/context.js";
import { Composer } from "./form/composer.js";
import { useMessages } from "./messages.js";
import { Results } from "./result/results.js";
import { send, servedBy } from "./store.js";
import "./playground.css";
import "./form/form.css";
import "./result/result.css";

export default function Playground(): ReactElement {
  const words = useMessages();
  const { client } = useConsole();
  const results = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => servedBy(client), [client]);

  /** On a narrow or short screen the result may begin out of sight. */
  async function submit(): Promise<void> {
    if (!(await send(client))) return;
    const top = results.current?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > innerHeight * 0.6) results.current?.scrollIntoView();
  }

  return (
    <Page title={words.title} description={words.description}>
      <div className="playground">
        <Composer submit={submit} />
        <div ref={results} className="playground-results">
          <Results retry={submit} />
        </div>
      </div>
    </Page>
  );
}
