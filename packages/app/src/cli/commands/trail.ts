import type { Command } from "commander";
import { addEraseCommand } from "../trail/erase.js";
import { addEvidenceCommands } from "../trail/evidence.js";
import { addReadCommands } from "../trail/read.js";
import { addReplayCommand } from "../trail/replay.js";
import { addVerifyCommand } from "../trail/verify.js";
import { addTrailCopyCommands } from "./trail-copy.js";

export function addTrailCommands(program: Command): void {
  const group = program.command("trail").description("search, verify, export, replay and erase the log of turns");
  for (const add of [addReadCommands, addVerifyCommand, addEvidenceCommands, addReplayCommand, addEraseCommand])
    add(group);
  addTrailCopyCommands(group);
}
