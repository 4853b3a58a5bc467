import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { RunResult } from "@earthcloud/client";
import { compileError, showDiagnostics } from "../diagnostics.js";
import { CommandError } from "../exit.js";
import { declarationsFrom, inputsOf } from "../inputs/declared.js";
import { type Given, readGiven } from "../inputs/given.js";
import type { RunFlags } from "../local/run.js";
import { describeEvent } from "../print/progress.js";
import { describePath, describeResult, serverResumeHint } from "../print/result.js";
import { readFile } from "../read-file.js";
import { type Remote, RUN_MS, remote } from "./connect.js";
import { compiling, ifAny } from "./failure.js";

/** How long the last events may lag behind the answer. */
const LAG_MS = 500;

/** With `--verbose`, tells of the run's events while it goes. A stream that fails does not fail the run. */
async function watching(
  executionId: string,
  server: Remote<RunFlags>,
  start: () => Promise<RunResult>,
): Promise<RunResult> {
  if (!server.flags.verbose) return start();
  const events = server.client.pipelines.follow({ executionId });
  const told = (async () => {
    for await (const event of events) server.output.detail(describeEvent(event));
  })().catch((error) => server.output.detail(`The run's events cannot be followed: ${error.message}`));
  try {
    await Promise.race([events.connected.catch(() => {}), told]);
    const result = await start();
    await Promise.race([told, setTimeout(LAG_MS, undefined, { ref: false })]);
    return result;
  } finally {
    events.close();
  }
}

function report(result: RunResult, { flags, output }: Remote<RunFlags>): void {
  if (!flags.json) output.note(describePath(result.stages ?? []));
  if (!result.success) throw new CommandError("run", result.error ?? "The run failed.", result);
  output.answer(result, describeResult(result));
  if (result.status === "suspended" && !flags.json) output.note(serverResumeHint(flags.server, result));
}

async function carryOn(id: string, given: Given, server: Remote<RunFlags>, expectedHash?: string): Promise<void> {
  const { pipelines } = server.client;
  const { structuralHash, missingInputs } = await pipelines.execution({ id });
  if (expectedHash !== undefined && expectedHash !== structuralHash)
    throw new CommandError("conflict", `This is not the pipeline that run ${id} began with.`);
  const stored = await ifAny(pipelines.pipeline({ ref: structuralHash }));
  const declared = declarationsFrom({ ...stored?.inputSchema, ...missingInputs }, stored?.source);
  const additionalInputs = inputsOf(given, declared, server.output);
  report(await watching(id, server, () => pipelines.resume({ id, additionalInputs })), server);
}

export const resume = remote<RunFlags>(async ([id = ""], server) => {
  await carryOn(id, await readGiven(id, server.flags, server.output), server);
}, RUN_MS);

export const run = remote<RunFlags>(async ([path = ""], server) => {
  const { client, flags, output } = server;
  if (flags.env || flags.secret)
    throw new CommandError("usage", "--env and --secret are for local runs. A server has its own.");
  const given = await readGiven(path, flags, output);
  const file = await readFile(path, flags, output);
  const source = file.text;
  // This tells the inputs' types. Constellation's server has no such route.
  const checked = await ifAny(client.pipelines.check({ source }));
  showDiagnostics(checked?.diagnostics ?? [], file, output);
  if (checked && !checked.success) throw compileError(checked.diagnostics, file);
  if (flags.resume) return carryOn(flags.resume, given, server, checked?.structuralHash);
  const types = checked?.inputs && Object.fromEntries(checked.inputs.map(({ name, type }) => [name, type]));
  const inputs = inputsOf(given, types && declarationsFrom(types, source), output);
  const executionId = randomUUID();
  const start = (): Promise<RunResult> =>
    compiling(file, server, client.pipelines.run({ source, inputs, executionId }));
  report(await watching(executionId, server, start), server);
}, RUN_MS);
