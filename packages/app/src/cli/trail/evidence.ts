import type { Command } from "commander";
import type { Host } from "../../host/create-host.js";
import { labelled, printable } from "../print/terminal.js";
import { counted } from "../print/trail.js";
import { type Flags, misuse, subcommand, withTrail } from "./command.js";
import { asciiJson, save } from "./evidence-files.js";
import { eventNamed } from "./read.js";

interface ProveFlags extends Flags {
  index?: number;
  from?: number;
  size?: number;
}

async function exportTrail(trail_id: string, flags: Flags & { out?: string; payloads: boolean }): Promise<void> {
  const { out, json, payloads } = flags;
  const file = await withTrail(flags, (trail) => trail.export({ trail_id, payloads }));
  if (out === undefined || out === "-") return console.log(asciiJson(file, json ? undefined : 1));
  save(out, `${JSON.stringify(file, null, 1)}\n`);
  const { events, verifier_key } = file;
  if (json) return console.log(JSON.stringify({ file: out, trail_id, events: events.length, verifier_key }));
  console.log(printable(`Wrote ${counted(events.length, "event")} to ${out}. To check it anywhere:`));
  console.log(printable(`  earthcloud trail verify ${out} --key ${verifier_key}`));
}

async function checkpoint(flags: Flags & { out?: string; verifierKey?: boolean }): Promise<void> {
  const answer = await withTrail(flags, (trail) => trail.checkpoint({}));
  const { note, size, verifier_key } = answer.checkpoint;
  const json = flags.verifierKey ? { verifier_key } : answer;
  const text = flags.json ? `${asciiJson(json)}\n` : flags.verifierKey ? `${verifier_key}\n` : note;
  if (flags.out === undefined || flags.out === "-") console.log(text.trimEnd());
  else {
    save(flags.out, text);
    const what = flags.verifierKey ? "the verifier key" : `the checkpoint of ${counted(size, "event")}`;
    console.log(
      flags.json ? asciiJson(json) : printable(`Wrote ${what} to ${flags.out}. Keep it apart from the store.`),
    );
  }
  // Not on standard output, which must stay a note that can be redirected to a file.
  if (!flags.json && !flags.verifierKey) console.error(`Verifier key: ${verifier_key}`);
}

async function prove(
  trail: Host["trail"],
  id: string | undefined,
  { index, from, size, json }: ProveFlags,
): Promise<void> {
  const claim =
    from === undefined
      ? { kind: "inclusion" as const, index: index ?? (await eventNamed(trail, id as string)).index ?? 0 }
      : { kind: "consistency" as const, from };
  const proof = await trail.prove({ ...claim, size });
  if (json) return console.log(JSON.stringify({ ...claim, ...proof }));
  const subject =
    claim.kind === "inclusion"
      ? `The event at index ${claim.index} is in`
      : `The log of ${counted(claim.from, "event")} begins`;
  console.log(
    labelled([
      ["Claim", `${subject} the log of ${counted(proof.size, "event")}`],
      ["Root", proof.root],
      ["Proof", proof.hashes.join("\n") || "(needs no hashes)"],
    ]),
  );
}

export function addEvidenceCommands(group: Command): void {
  subcommand(group, "export", "write one trail with its proofs, to be checked with no server")
    .argument("<id>", "of the trail")
    .option("-o, --out <file>", "where to write it; standard output by default")
    .option("--no-payloads", "leave out what was said")
    .action(exportTrail);
  subcommand(group, "checkpoint", "print the log's signed checkpoint, to keep elsewhere")
    .option("-o, --out <file>", "where to write it; standard output by default")
    .option("--verifier-key", "give the log's public key instead")
    .action(checkpoint);
  subcommand(group, "prove", "prove that an event is in the log, or that the log has only grown")
    .argument("[id]", "of an event, a request or a block")
    .option("--index <n>", "the event at this index", Number)
    .option("--from <size>", "that the log of this size is the beginning of today's", Number)
    .option("--size <size>", "against the log of this size, not today's", Number)
    .action((id: string | undefined, flags: ProveFlags) => {
      if ([id, flags.index, flags.from].filter((given) => given !== undefined).length !== 1) {
        throw misuse("Give exactly one of an event's id, --index and --from.");
      }
      return withTrail(flags, (trail) => prove(trail, id, flags));
    });
}
