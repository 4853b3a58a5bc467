import type { Construct, ConstructRecord, Effects, Extension, TokenizeContext } from "micromark-util-types";
import { LIMITS, LimitError } from "./limits.js";

/** Reading a character again takes about as long as looking back over this many tokens. */
const STEPS_PER_CHARACTER = 8;

type Spend = (amount: number, context: TokenizeContext) => void;

/**
 * A syntax extension that matches nothing, but counts the parser's work and stops it beyond the limits.
 * The parser is quadratic in blocks, in table cells and in the marks of one paragraph. Counting from inside
 * it leaves fenced code free, and gives the same answer on every machine, which a clock would not.
 */
export function workGuard(text: string): Extension {
  const block = blockGuard(text);
  const inline = inlineGuard(text);
  return {
    document: { null: block, ...onEach(">-+*[0123456789", block) },
    flow: { null: tableGuard() },
    text: {
      ...onEach("*_~[]<&\\", inline),
      // Without `previous`, the parser would also try to start code in the middle of a run of backticks.
      ...onEach("`", { ...inline, previous: (code) => code !== "`".charCodeAt(0) }),
    },
  };
}

/** Is asked at the start of each line outside fenced code, and after each marker of a quote or a list. */
function blockGuard(text: string): Construct {
  const start = budget(
    LIMITS.blockStarts,
    `The text has more than ${LIMITS.blockStarts} lines and markers outside code`,
  );
  const step = budget(
    LIMITS.containerSteps,
    "Too many lines are nested deep in quotes and lists, or continue one without its marker",
  );
  // Each `-` of a line is tried as the start of a rule, which reads the rest of the line again.
  const read = budget(4 * text.length + 10_000, "Too many markers of lists stand on one line");
  let counted = -1;
  return watch(
    (context, effects) => {
      const { attempt, consume } = effects;
      effects.consume = (code): undefined => {
        read(1, context);
        return consume(code);
      };
      effects.attempt = (...given): ReturnType<Effects["attempt"]> => {
        step(1, context);
        return attempt(...given);
      };
    },
    (context) => {
      const { line, column, offset } = context.now();
      // A lazy line continues a quote or an item without its marker or indent, and looks back over those before it.
      for (let before = line - 1; context.parser.lazy[before]; before--) step(1, context);
      if (offset > counted && /[^\n]/.test(text.charAt(offset))) start(1, context);
      counted = offset;
      if (column > LIMITS.markerColumn) {
        throw new LimitError(`Quotes and lists are nested beyond column ${LIMITS.markerColumn}`, offset);
      }
    },
  );
}

function tableGuard(): Construct {
  const cell = budget(LIMITS.tableCells, `The tables have more than ${LIMITS.tableCells} cells`);
  return watch((context, effects) => {
    const { enter } = effects;
    effects.enter = (type, fields): ReturnType<Effects["enter"]> => {
      if (String(type) === "tableCellDivider") cell(1, context);
      return enter(type, fields);
    };
  });
}

function inlineGuard(text: string): Construct {
  const step = budget(LIMITS.inlineSteps, "Too many inline marks (such as * _ [ ] < `) stand in one paragraph");
  const run = /\*+|_+|/y;
  return watch(
    (context, effects) => {
      const { consume } = effects;
      effects.consume = (code): undefined => {
        step(STEPS_PER_CHARACTER, context);
        return consume(code);
      };
    },
    (context) => {
      run.lastIndex = context.now().offset;
      const length = run.exec(text)?.[0].length ?? 0;
      step(context.events.length + STEPS_PER_CHARACTER * length ** 2, context);
    },
  );
}

function budget(limit: number, message: string): Spend {
  let spent = 0;
  return (amount, context) => {
    spent += amount;
    if (spent > limit) throw new LimitError(message, context.now().offset);
  };
}

/** A construct that never matches. It calls `meter` once for each tokenizer, and `look` whenever it is tried. */
function watch(
  meter: (context: TokenizeContext, effects: Effects) => void,
  look?: (context: TokenizeContext) => void,
): Construct {
  const metered = new WeakSet<Effects>();
  return {
    tokenize(effects, _ok, nok) {
      if (!metered.has(effects)) meter(this, effects);
      metered.add(effects);
      look?.(this);
      return nok;
    },
  };
}

function onEach(characters: string, construct: Construct): ConstructRecord {
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));
}
