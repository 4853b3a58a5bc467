import type { Replay, ReplayInput } from "@earthcloud/turn";
import type { Command } from "commander";
import type { Host } from "../../host/create-host.js";
import { describeReplayed, summariseReplay } from "../print/replay.js";
import { type Flags, subcommand, withTrail } from "./command.js";
import { eventNamed } from "./read.js";
import { type SearchFlags, searchOf, withSearchFlags } from "./search-flags.js";

async function named(trail: Host["trail"], id: string): Promise<ReplayInput> {
  const { events } = await trail.list({ of: "events", trail_id: id, limit: 1 });
  return events?.length ? { trail_id: id } : { event_id: (await eventNamed(trail, id)).event_id };
}

/** Every page, unless a limit was given. People see each page's changes as they come. */
async function replay(trail: Host["trail"], id: string | undefined, flags: Flags & SearchFlags): Promise<void> {
  const input = { ...searchOf(flags), ...(id !== undefined && (await named(trail, id))) };
  const skipped = { erased: 0, masked: 0, no_request: 0 };
  const all: Replay = { replayed: 0, changed: [], failed: [], skipped, next_cursor: null };
  do {
    const page = await trail.replay({ ...input, cursor: all.next_cursor ?? input.cursor });
    if (!flags.json) for (const text of describeReplayed(page)) console.log(`${text}\n`);
    all.replayed += page.replayed;
    all.changed.push(...page.changed);
    all.failed.push(...page.failed);
    for (const why of ["erased", "masked", "no_request"] as const) skipped[why] += page.skipped[why];
    all.next_cursor = page.next_cursor;
  } while (all.next_cursor !== null && flags.limit === undefined);
  console.log(flags.json ? JSON.stringify(all) : summariseReplay(all));
}

export function addReplayCommand(group: Command): void {
  withSearchFlags(subcommand(group, "replay", "run stored turns through today's models, and show what changed"))
    .argument("[id]", "of a trail, an event, a request or a block; every turn by default")
    .action((id: string | undefined, flags: Flags) => withTrail(flags, (trail) => replay(trail, id, flags)));
}
