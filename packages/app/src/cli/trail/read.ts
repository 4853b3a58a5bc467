import { EarthCloudError, type TrailEvent } from "@earthcloud/glyphir";
import type { Command } from "commander";
import type { Host } from "../../host/create-host.js";
import { describeEvents, describeRecord, describeTrails } from "../print/trail.js";
import { type Flags, subcommand, withTrail } from "./command.js";
import { type SearchFlags, searchOf, withPageFlags, withSearchFlags } from "./search-flags.js";

/** The event that an event's, a request's or a block's id leads to. */
export async function eventNamed(trail: Host["trail"], id: string): Promise<TrailEvent> {
  for (const kind of ["event_id", "request_id", "glyphir_id"]) {
    const { record } = await trail.find({ [kind]: id });
    if (record) return record.trail_event;
  }
  throw new EarthCloudError("not_found", `There is no trail, event, request or block "${id}".`);
}

async function show(trail: Host["trail"], id: string, { json, limit, cursor }: Flags & SearchFlags): Promise<void> {
  const page = await trail.list({ of: "events", trail_id: id, limit, cursor });
  const events = page.events?.length ? page.events : [await eventNamed(trail, id)];
  if (json) return console.log(JSON.stringify({ events, next_cursor: page.next_cursor }));
  for (const [n, { event_id }] of events.entries()) {
    const { record } = await trail.find({ event_id });
    if (record) console.log(`${n > 0 ? "\n" : ""}${describeRecord(record)}`);
  }
  if (page.next_cursor) console.log(`\nThere is more: add --cursor ${page.next_cursor}`);
}

export function addReadCommands(group: Command): void {
  for (const [name, description, of, describe] of [
    [
      "list",
      "list the trails, one for each conversation; filters apply to a trail's first event",
      "trails",
      describeTrails,
    ],
    ["search", "find events", "events", describeEvents],
  ] as const) {
    withSearchFlags(subcommand(group, name, description))
      .option("--type <type>", "of this type, such as turn or erasure")
      .action(async (flags: Flags & SearchFlags) => {
        const page = await withTrail(flags, (trail) => trail.list({ of, ...searchOf(flags) }));
        console.log(flags.json ? JSON.stringify(page) : describe(page));
      });
  }
  withPageFlags(subcommand(group, "show", "show a trail's turns, or one turn"))
    .argument("<id>", "of a trail, an event, a request or a block")
    .action((id: string, flags: Flags) => withTrail(flags, (trail) => show(trail, id, flags)));
}
