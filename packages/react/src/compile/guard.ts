import type { Construct, ConstructRecord, Effects, Extension, TokenizeContext } from "micromark-util-types";
import { LIMITS, LimitError } from "./limits.js";

/** Reading a character again takes about as long as looking back over this many tokens. */
const STEPS_PER_CHARACTER = 8;

/**
 * A syntax extension that matches nothing, but counts the parser's work and stops it beyond the limits.
 * The parser is quadratic in the nesting of containers and in the marks of one paragraph. Counting from
 * inside it leaves code blocks free, and gives the same answer on every machine, which a clock would not.
 */
export function workGuard(): Extension {
  let steps = 0;
  const metered = new WeakSet<Effects>();

  const container = watch((context) => {
    const { column, offset } = context.now();
    if (column > LIMITS.markerColumn) {
      throw new LimitError(`Quotes and lists are nested beyond column ${LIMITS.markerColumn}`, offset);
    }
  });

  const inline = watch((context, effects) => {
    if (!metered.has(effects)) {
      metered.add(effects);
      const { consume } = effects;
      effects.consume = (code): undefined => {
        steps += STEPS_PER_CHARACTER;
        return consume(code);
      };
    }
    steps += context.events.length;
    if (steps > LIMITS.inlineSteps) {
      throw new LimitError("Too many inline marks (such as * _ [ ] < `) stand in one paragraph", context.now().offset);
    }
  });

  return { document: onEach(">-+*[0123456789", container), text: onEach("*_~[]<`&\\", inline) };
}

function watch(look: (context: TokenizeContext, effects: Effects) => void): Construct {
  return {
    tokenize(effects, _ok, nok) {
      look(this, effects);
      return nok;
    },
  };
}

function onEach(characters: string, construct: Construct): ConstructRecord {
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));
}
