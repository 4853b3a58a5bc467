import { hash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { post } from "./client.js";

const MODEL = join(import.meta.dirname, "../../../model-parse");
const LANGUAGES = ["de", "en", "es", "fr", "ja", "ko", "pt", "ru", "zh"];
const TURNS_A_SESSION = 8;
const SESSIONS_AT_ONCE = 200;

function textsIn(folder: string): string[] {
  return readdirSync(join(MODEL, folder))
    .flatMap((file) => readFileSync(join(MODEL, folder, file), "utf8").split("\n"))
    .flatMap((line) => line.split("\t")[1]?.replace(/\[([^\]]*)\]\(\w+\)/g, "$1") || []);
}

/** Each once, in an order that is mixed and always the same. */
function shuffled(texts: string[]): string[] {
  const byHash = new Map(texts.map((text) => [hash("sha1", text), text]));
  return [...byHash.keys()].sort().map((key) => byHash.get(key) as string);
}

function cycle<T>(items: T[]): () => T {
  let at = 0;
  return () => items[at++ % items.length] as T;
}

export const texts = shuffled(["held-out/requests", ...LANGUAGES.map((lang) => `examples/${lang}`)].flatMap(textsIn));

const parse = (text: string, ids?: object): Buffer =>
  post("/v1/parse", { request: { ...ids, turn: { text }, options: { canonical: false } } });

/** Turns that give their text alone. */
export const plainTurns = (): (() => Buffer) => cycle(texts.map((text) => parse(text)));

/** Turns with a request id and a session, each of which costs a look-up in the trail. */
export function turnsWithIds(): () => Buffer {
  const [text, run] = [cycle(texts), randomUUID()];
  let sent = 0;
  return () => {
    const session = `${Math.floor(sent / (TURNS_A_SESSION * SESSIONS_AT_ONCE))}-${sent++ % SESSIONS_AT_ONCE}`;
    return parse(text(), { request_id: randomUUID(), session_id: `${run}-${session}` });
  };
}

/** English for the offline model to put into Mandarin. A number makes each text new. */
export function translations(): () => Buffer {
  const text = cycle(shuffled(textsIn("examples/en").filter((one) => one.length > 40)));
  let sent = 0;
  return () => {
    const surface = { text: `Item ${++sent} says that ${text()}`, lang: "en" };
    return post("/v1/realize", { glyphir_block: { glyphir_id: "gph_load", surface }, target_langs: ["zh-CN"] });
  };
}
