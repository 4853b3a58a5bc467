import type { Command } from "commander";
import { counted } from "../print/trail.js";
import { type Flags, misuse, subcommand, withTrail } from "./command.js";
import { idOption } from "./search-flags.js";

async function erase(flags: Flags & { event?: string; trail?: string; speaker?: string }): Promise<void> {
  const input = { event_id: flags.event, trail_id: flags.trail, card_id: flags.speaker };
  if (Object.values(input).filter((id) => id !== undefined).length !== 1) {
    throw misuse("Give exactly one of --event, --trail and --speaker.");
  }
  const { erased, trail_event } = await withTrail(flags, (trail) => trail.erase(input));
  if (flags.json) console.log(JSON.stringify({ erased, trail_event }));
  else if (!trail_event)
    console.log("Nothing was erased: no event matches, or none that does still holds what was said.");
  else console.log(`Erased what was said in ${counted(erased, "event")}, and logged that as ${trail_event.event_id}.`);
}

export function addEraseCommand(group: Command): void {
  const command = subcommand(group, "erase", "remove what was said, for good; the events and their proofs stay");
  idOption(command, "event", "event-id", "in this event");
  idOption(command, "trail", "trail-id", "in this trail");
  idOption(command, "speaker", "card-id", "by the speaker with this card_id");
  command.action(erase);
}
