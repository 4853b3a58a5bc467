import { EarthCloudError, type GlyphRequest } from "@earthcloud/glyphir";
import type { TurnInput } from "@earthcloud/turn";
import type { Command } from "commander";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { answerEach, commaList, type FileFlags, type Input, readInputs, withFileFlags } from "../inputs.js";
import { describeAnswer } from "../print/answer.js";
import { withHost } from "../with-host.js";

interface Flags extends FileFlags, ConfigFlags {
  to?: string[];
  lang?: string;
  domain?: string;
  session?: string;
  now?: string;
  timeZone?: string;
  minConfidence?: number;
  trail: boolean;
  canonical: boolean;
  dispatch?: boolean;
  capabilities?: string[];
}

const COLUMNS = {
  text: ["utterance", "message", "sentence", "query", "question", "content", "文本", "内容"],
  lang: ["language", "locale"],
};

const defined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined && value !== null)) as T;

/** A row is a whole body, a request, or a text with a few fields. What it says itself outranks the flags. */
function bodyOf(fields: Record<string, unknown>, flags: Flags): TurnInput {
  const { text, lang, now, time_zone, session_id } = fields;
  const fromText = defined({ session_id, turn: defined({ text, lang }), options: defined({ now, time_zone }) });
  const body = ("request" in fields ? fields : { request: "turn" in fields ? fields : fromText }) as TurnInput;
  const given: Partial<GlyphRequest> = body.request ?? {};
  const options = defined({
    write_trail: flags.trail && undefined,
    canonical: flags.canonical && undefined,
    domain: flags.domain,
    now: flags.now,
    time_zone: flags.timeZone,
    min_confidence: flags.minConfidence,
  });
  const request = {
    ...defined({ session_id: flags.session }),
    ...given,
    turn: { ...defined({ lang: flags.lang, target_langs: flags.to }), ...given.turn },
    // --no-trail holds whatever a row says.
    options: { ...options, ...given.options, ...(flags.trail ? {} : { write_trail: false }) },
  } as GlyphRequest;
  if (Object.keys(request.options ?? {}).length === 0 && !given.options) delete request.options;
  return { ...defined({ dispatch: flags.dispatch, capabilities: flags.capabilities }), ...body, request };
}

async function inputsOf(words: string[], flags: Flags): Promise<Input[]> {
  if (words.length > 0 && flags.file) throw new EarthCloudError("invalid_request", "Give a text or --file, not both.");
  if (words.length > 0) return [{ fields: { text: words.join(" ") } }];
  if (!flags.file && process.stdin.isTTY) throw new EarthCloudError("invalid_request", "Give a text, or --file.");
  return readInputs(flags, { columns: COLUMNS, plainLines: true });
}

function addCommand(program: Command, name: "turn" | "parse", description: string): Command {
  return withFileFlags(withConfigFlags(program.command(name)).description(description).argument("[text...]"), "turns")
    .option("--to <langs>", "languages to put the text into, such as zh-CN,en", commaList)
    .option("--lang <lang>", "the text's language, in place of detecting it")
    .option("--domain <name>", "a trained domain, in place of the built-in one")
    .option("--session <id>", "the conversation that the turn belongs to")
    .option("--now <time>", "what relative dates count from (ISO 8601)")
    .option("--time-zone <zone>", "the speaker's IANA time zone (default UTC)")
    .option("--min-confidence <0..1>", "pass over translations less sure than this", Number)
    .option("--no-trail", "write no trail event")
    .option("--no-canonical", "leave out the Mandarin canonical, which is quicker")
    .action(async (words: string[], flags: Flags) => {
      const inputs = await inputsOf(words, flags);
      await withHost({ ...configOptions(flags), preload: flags.canonical || flags.to !== undefined }, (host) =>
        answerEach(inputs, flags, (fields) => host[name](bodyOf(fields, flags)), describeAnswer),
      );
    });
}

export function addTurnCommands(program: Command): void {
  addCommand(program, "turn", "parse, route, translate and record a turn")
    .option("--capabilities <ids>", "further targets to route to, such as tool:search", commaList)
    .option("--dispatch", "run the chosen target and print its reply");
  addCommand(program, "parse", "turn text into a GlyphIR block");
}
