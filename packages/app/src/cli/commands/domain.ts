import type { Evaluation } from "@earthcloud/parse/train";
import type { Command } from "commander";
import type { Trained } from "../../domains/train.js";
import { commaList } from "../inputs.js";
import { progressBar } from "../print/progress.js";
import { labelled, printable, table } from "../print/terminal.js";
import { counted } from "../print/trail.js";
import { withHost } from "../with-host.js";

const SHOWN_CONFUSIONS = 10;

interface Flags {
  domain: string;
  encoding?: string;
  json?: boolean;
}

const reporting = (): { onProgress: ReturnType<typeof progressBar>; onWarning(message: string): void } => ({
  onProgress: progressBar(),
  onWarning: (message) => console.error(printable(message)),
});

function describeTrained({ domain, file, examples, translated, skipped, intents, slots }: Trained): string {
  return labelled([
    ["Domain", `${domain}: ${counted(intents, "intent")}, ${counted(slots, "slot")}`],
    ["Examples", `${examples}${translated ? `, and ${translated} translated` : ""}`],
    ["Left out", skipped ? `${skipped} bad rows, listed above` : undefined],
    ["File", file],
    ["Try it", `earthcloud parse --domain ${domain} TEXT`],
  ]);
}

function describeEvaluation(result: Evaluation): string {
  const share = (value: number | null): string =>
    value === null ? "nothing to measure it on" : `${(100 * value).toFixed(1)}%`;
  const worst = result.confusions
    .slice(0, SHOWN_CONFUSIONS)
    .map(({ expected, got, count }) => [String(count), expected, got]);
  const figures = labelled([
    ["Rows", String(result.rows)],
    ["Accuracy", share(result.accuracy)],
    ["Slot F1", share(result.slot_f1)],
    ["Out-of-scope recall", share(result.out_of_scope_recall)],
    ["Calibration error", share(result.calibration_error)],
  ]);
  return worst.length === 0
    ? figures
    : `${figures}\n\nWorst confusions\n${table([["Rows", "Expected", "Got"], ...worst])}`;
}

export function addDomainCommands(program: Command): void {
  const command = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument("<files...>", "Rasa YAML, NLP.js JSON, CSV, TSV or JSON Lines; folders too")
      .option("--encoding <name>", "the files' encoding, if it is guessed wrongly")
      .option("--json", "print JSON");

  command("train", "train a domain on your own examples")
    .requiredOption("--domain <name>", "the name to keep it under")
    .option("--translate <langs>", "also translate the examples into these languages", commaList)
    .action((files: string[], { json, ...flags }: Flags) =>
      withHost({}, async (host) => {
        const trained = await host.train({ files, ...flags, ...reporting() });
        console.log(json ? JSON.stringify(trained) : describeTrained(trained));
      }),
    );
  command("eval", "measure a domain on labelled examples")
    .option("--domain <name>", "a trained domain, in place of the built-in one")
    .option("--lang <lang>", "the examples' language, in place of detecting it")
    .action((files: string[], { json, ...flags }: Flags) =>
      withHost({}, async (host) => {
        const result = await host.evaluate({ files, ...flags, ...reporting() });
        console.log(json ? JSON.stringify(result) : describeEvaluation(result));
      }),
    );
}
