import type { Command } from "commander";
import { Failed } from "../failure.js";
import { describeExportVerification, describeVerification } from "../print/trail.js";
import { type Flags, misuse, subcommand, withTrail } from "./command.js";
import { readCheckpointFile, readJsonFile, readVerifierKey } from "./evidence-files.js";

interface VerifyFlags extends Flags {
  key?: string;
  checkpoint?: string;
}

async function verifyFile(path: string, { key, checkpoint, json }: VerifyFlags): Promise<boolean> {
  if (checkpoint !== undefined) throw misuse("--checkpoint checks the store, so give it without an export.");
  if (key === undefined) {
    throw misuse(
      "An export needs --key, with a verifier key from the log's operator: a forger would put their own in the file.",
    );
  }
  const [file, verifierKey] = [await readJsonFile(path), await readVerifierKey(key)];
  const { verifyExport } = await import("@earthcloud/trail/verify");
  const result = await verifyExport(file, verifierKey).catch(({ message }: Error) => Promise.reject(misuse(message)));
  console.log(json ? JSON.stringify(result) : describeExportVerification(result));
  return result.ok;
}

async function verifyStore(flags: VerifyFlags): Promise<boolean> {
  const checkpoint = flags.checkpoint === undefined ? undefined : await readCheckpointFile(flags.checkpoint);
  const key = flags.key === undefined ? undefined : await readVerifierKey(flags.key);
  return withTrail(flags, async (trail) => {
    let result = await trail.verify({ checkpoint });
    const signer = key && result.ok ? (await trail.checkpoint({})).checkpoint.verifier_key : key;
    if (signer !== key)
      result = { ...result, ok: false, problems: [{ message: `The log is signed by another key: ${signer}` }] };
    const since = result.ok && checkpoint ? "\nThe log has only grown since the saved checkpoint." : "";
    console.log(flags.json ? JSON.stringify(result) : describeVerification(result) + since);
    return result.ok;
  });
}

export function addVerifyCommand(group: Command): void {
  subcommand(group, "verify", "check the whole store, or an export with no store")
    .argument("[file]", 'what "trail export" wrote, or - for standard input')
    .option("--key <key>", "the verifier key that must have signed it, or a file that holds that")
    .option("--checkpoint <file>", "a checkpoint saved earlier: the store must have only grown since")
    .action(async (file: string | undefined, flags: VerifyFlags) => {
      if (!(await (file === undefined ? verifyStore(flags) : verifyFile(file, flags)))) throw new Failed();
    });
}
