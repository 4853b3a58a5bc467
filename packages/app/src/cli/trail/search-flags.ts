import type { ArgsOf } from "@earthcloud/agent";
import type { Trail } from "@earthcloud/contracts";
import { type Command, Option } from "commander";

type Search = Omit<ArgsOf<typeof Trail.operations.list>, "of">;

export interface SearchFlags extends Omit<Search, "trail_id" | "session_id" | "card_id"> {
  trail?: string;
  session?: string;
  speaker?: string;
}

const instant = (text: string): string => (/^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00:00Z` : text);

/** An option for an id, which may also be written with the name of its field, as in `--trail-id`. */
export function idOption(command: Command, name: string, field: string, description: string): Command {
  return command
    .option(`--${name} <id>`, description)
    .addOption(new Option(`--${field} <id>`).hideHelp().conflicts(name))
    .hook("preAction", () => {
      const value = command.getOptionValue(new Option(`--${field}`).attributeName());
      if (value !== undefined) command.setOptionValue(name, value);
    });
}

export const withPageFlags = (command: Command): Command =>
  command.option("--limit <n>", "how many at most", Number).option("--cursor <cursor>", "where to go on");

export function withSearchFlags(command: Command): Command {
  idOption(command, "trail", "trail-id", "of this trail");
  idOption(command, "session", "session-id", "of this session");
  idOption(command, "speaker", "card-id", "of the speaker with this card_id");
  return withPageFlags(command)
    .option("--world <name>", "in this world")
    .option("--room <name>", "in this room")
    .option("--intent <intent>", "with this intent")
    .option("--lang <tag>", "in this language")
    .option("--since <time>", "from this time or UTC date on", instant)
    .option("--until <time>", "before this time or UTC date", instant)
    .option("--after <index>", "after this index", Number)
    .addOption(new Option("--order <order>", "oldest or newest first").choices(["asc", "desc"]));
}

export function searchOf(flags: SearchFlags): Search {
  const { trail, session, speaker, world, room, intent, lang, type, since, until, after, order, limit, cursor } = flags;
  const ids = { trail_id: trail, session_id: session, card_id: speaker };
  return { ...ids, world, room, intent, lang, type, since, until, after, order, limit, cursor };
}
