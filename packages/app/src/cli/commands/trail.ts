import { EarthCloudError, type TrailEvent } from "@earthcloud/glyphir";
import type { Command } from "commander";
import type { Host } from "../../host/create-host.js";
import { loadSettings } from "../../host/load-settings.js";
import { requireTrail } from "../../host/trail-files.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { Failed } from "../failure.js";
import { describeRecord, describeTrails, describeVerification } from "../print/trail.js";
import { withHost } from "../with-host.js";

interface Flags extends ConfigFlags {
  json?: boolean;
  limit?: number;
  cursor?: string;
}

async function withTrail(flags: Flags, use: (trail: Host["trail"]) => Promise<void>): Promise<void> {
  const settings = await loadSettings(configOptions(flags));
  if (!settings.topology?.config.agents.some(({ id }) => id === "trail")) requireTrail(settings);
  return withHost(configOptions(flags), (host) => use(host.trail));
}

async function show(trail: Host["trail"], id: string, { json, limit, cursor }: Flags): Promise<void> {
  const page = await trail.list({ of: "events", trail_id: id, limit, cursor });
  let events: TrailEvent[] = page.events ?? [];
  for (const kind of ["event_id", "request_id", "glyphir_id"]) {
    const record = events.length > 0 ? undefined : (await trail.find({ [kind]: id })).record;
    if (record) events = [record.trail_event];
  }
  if (events.length === 0)
    throw new EarthCloudError("not_found", `There is no trail, event, request or block "${id}".`);
  if (json) return console.log(JSON.stringify({ events, next_cursor: page.next_cursor }));
  for (const [n, { event_id }] of events.entries()) {
    const { record } = await trail.find({ event_id });
    if (record) console.log(`${n > 0 ? "\n" : ""}${describeRecord(record)}`);
  }
  if (page.next_cursor) console.log(`\nThere is more: add --cursor ${page.next_cursor}`);
}

export function addTrailCommands(program: Command): void {
  const group = program.command("trail").description("read and verify the log of turns");
  const command = (name: string, description: string): Command =>
    withConfigFlags(group.command(name)).description(description).option("--json", "print JSON");
  const paged = (name: string, description: string): Command =>
    command(name, description)
      .option("--limit <n>", "entries on a page", Number)
      .option("--cursor <cursor>", "where to go on");

  paged("list", "list the trails, one for each conversation").action(({ json, limit, cursor, ...flags }: Flags) =>
    withTrail(flags, async (trail) => {
      const page = await trail.list({ of: "trails", limit, cursor });
      console.log(json ? JSON.stringify(page) : describeTrails(page));
    }),
  );
  paged("show", "show a trail's turns, or one turn")
    .argument("<id>", "of a trail, an event, a request or a block")
    .action((id: string, flags: Flags) => withTrail(flags, (trail) => show(trail, id, flags)));
  command("verify", "check every event against the signed checkpoint").action(({ json, ...flags }: Flags) =>
    withTrail(flags, async (trail) => {
      const result = await trail.verify();
      console.log(json ? JSON.stringify(result) : describeVerification(result));
      if (!result.ok) throw new Failed();
    }),
  );
}
