import { EarthCloudError, type GlyphBlock } from "@earthcloud/glyphir";
import type { Command } from "commander";
import type { Host } from "../../host/create-host.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { answerEach, commaList, type FileFlags, readInputs, withFileFlags } from "../inputs.js";
import { describeAnswer, type Printable } from "../print/answer.js";
import { withHost } from "../with-host.js";

const HINT = "Pipe in a block: earthcloud parse --json TEXT | earthcloud";

/** Answers for each block in the input, which may be bare or inside an answer of `parse --json`. */
async function forBlocks(
  flags: FileFlags & ConfigFlags,
  name: string,
  answer: (host: Host, block: GlyphBlock) => Promise<Printable>,
): Promise<void> {
  if (!flags.file && process.stdin.isTTY) throw new EarthCloudError("invalid_request", `${HINT} ${name}`);
  const inputs = await readInputs(flags, { columns: { line: [] }, plainLines: true });
  await withHost(configOptions(flags), (host) =>
    answerEach(
      inputs,
      flags,
      (fields) => {
        if ("glyphir_block" in fields || "glyphir_id" in fields)
          return answer(host, (fields.glyphir_block ?? fields) as GlyphBlock);
        throw new EarthCloudError("invalid_request", `Missing 'glyphir_block' field. ${HINT} ${name}`);
      },
      describeAnswer,
    ),
  );
}

export function addBlockCommands(program: Command): void {
  withFileFlags(withConfigFlags(program.command("realize")).description("put a block into other languages"), "blocks")
    .requiredOption("--to <langs>", "languages, such as zh-CN,en", commaList)
    .option("--min-confidence <0..1>", "pass over translations less sure than this", Number)
    .action((flags: FileFlags & { to: string[]; minConfidence?: number }) =>
      forBlocks(flags, "realize", (host, glyphir_block) =>
        host.realize({ glyphir_block, target_langs: flags.to, min_confidence: flags.minConfidence }),
      ),
    );
  withFileFlags(withConfigFlags(program.command("route")).description("choose who should handle a block"), "blocks")
    .option("--capabilities <ids>", "further targets, such as llm:general_qa,tool:search", commaList)
    .action((flags: FileFlags & { capabilities?: string[] }) =>
      forBlocks(flags, "route", (host, glyphir_block) =>
        host.route({ glyphir_block, capabilities: flags.capabilities }),
      ),
    );
}
