import { type ReactElement, type SyntheticEvent, useState } from "react";
import { Button, Card, Field } from "../kit/index.js";
import { probe } from "./access.js";
import { key, keyInLink } from "./key.js";
import mark from "./mark.svg";
import { Preferences } from "./preferences.js";
import { Unreachable, useTitle } from "./screens.js";
import { useWords } from "./words.js";

type Fault = "keyMissing" | "keyRefused" | "unreachable";

/** Takes a key, or the whole link that holds one, and keeps it only once the server has accepted it. */
export function SignIn({ refused, unreachable }: { refused: boolean; unreachable: boolean }): ReactElement {
  const words = useWords();
  const [typed, setTyped] = useState("");
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<Fault | undefined>(refused ? "keyRefused" : undefined);
  useTitle(words.signIn);

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    const given = (keyInLink(typed) ?? typed).trim();
    if (!given) return setFault("keyMissing");
    setBusy(true);
    const finding = await probe(given);
    setBusy(false);
    if (finding === "open") key.set(given);
    else setFault(finding === "refused" ? "keyRefused" : finding);
  }

  return (
    <main className="shell-gate">
      <img src={mark} alt="EarthCloud" width={44} height={44} />
      <h1>{words.welcome}</h1>
      <p className="muted">{words.welcomeHint}</p>
      {unreachable && <Unreachable />}
      <Card>
        <form className="stack" onSubmit={submit}>
          <Field label={words.key} hint={words.keyHint} error={fault && words[fault]}>
            <input
              type="password"
              autoComplete="off"
              // biome-ignore lint/a11y/noAutofocus: the field is all that this screen is for
              autoFocus
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          </Field>
          <Button type="submit" kind="primary" busy={busy}>
            {words.signIn}
          </Button>
          <details className="muted">
            <summary>{words.keyWhere}</summary>
            <p>
              {words.keyPrinted} <code>earthcloud serve</code>
            </p>
            <p>
              {words.keyListed} <code>EARTHCLOUD_API_KEYS</code>
            </p>
          </details>
        </form>
      </Card>
      <Preferences />
    </main>
  );
}
