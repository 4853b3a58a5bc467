import { type SecretStorage, window } from "vscode";
import { serverUrl } from "./target.js";

/** A key belongs to one origin, so that a workspace which names another server is not sent it. */
export const secretNameOf = (url: URL): string => `key:${url.origin}`;

/** Asks for the key of the configured server and stores it; an empty answer forgets it. */
export async function askForKey(secrets: SecretStorage): Promise<void> {
  const url = serverUrl();
  if (!url) throw new Error("Set earthcloud.server.url first: a server that the editor starts needs no key.");
  const answer = await window.showInputBox({
    title: `Key for ${url.origin}`,
    prompt: "Running pipelines needs the Execute role. Leave this empty to forget the key.",
    password: true,
    ignoreFocusOut: true,
    validateInput: (text) =>
      /^[ -~]*$/.test(text.trim()) ? undefined : "A key is made of printable ASCII characters.",
  });
  if (answer === undefined) return;
  const key = answer.trim();
  await (key ? secrets.store(secretNameOf(url), key) : secrets.delete(secretNameOf(url)));
}
