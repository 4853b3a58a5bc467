import type { Translated } from "@earthcloud/realize";
import type { Operation } from "effection";

/** Translates texts in batches of at most `count` texts and about `characters` characters. */
export function* inBatches(
  texts: string[],
  { count, characters }: { count: number; characters: number },
  translate: (batch: string[]) => Operation<string[]>,
): Operation<Translated[]> {
  const done: Translated[] = [];
  while (done.length < texts.length) {
    let size = 0;
    const batch = texts.slice(done.length, done.length + count).filter((text, n) => {
      size += text.length;
      return n === 0 || size <= characters;
    });
    const answers = yield* translate(batch);
    if (answers.length !== batch.length)
      throw new Error(`it gave ${answers.length} translations for ${batch.length} sentences`);
    done.push(...answers.map((text) => ({ text })));
  }
  return done;
}
