import { basename } from "node:path";
import { InputError, type RunResult, type Suspension } from "@earthcloud/pipeline";
import { settingsOf } from "../../../host/options.js";
import { CommandError, messageOf } from "../exit.js";
import { declarationsOf, inputsOf } from "../inputs/declared.js";
import { type InputFlags, readGiven } from "../inputs/given.js";
import type { HostValueFlags } from "../inputs/host-values.js";
import type { Output } from "../output.js";
import { describeEvent } from "../print/progress.js";
import { describePath, describeResult, resumeHint } from "../print/result.js";
import { readFile } from "../read-file.js";
import { untilInterrupted } from "./interrupt.js";
import { withSession } from "./session.js";
import { SuspendedRuns } from "./suspended.js";

export interface RunFlags extends InputFlags, HostValueFlags {
  resume?: string;
}

/** Whether the run can be carried on. A data folder that cannot be written to does not cost the user the outputs. */
function keep(runs: SuspendedRuns, suspension: Suspension, output: Output): boolean {
  try {
    runs.save(suspension);
    return true;
  } catch (error) {
    output.warn(`The run could not be kept for --resume: ${messageOf(error)}`);
    return false;
  }
}

export async function run([path = ""]: string[], flags: RunFlags, output: Output): Promise<void> {
  const given = await readGiven(path, flags, output);
  const file = await readFile(path, flags, output);
  const runs = new SuspendedRuns(settingsOf({}).home);

  async function attempt(signal: AbortSignal, from?: Suspension): Promise<void> {
    const { result, declared } = await withSession(file, flags, output, async ({ host, pipeline }) => {
      const { structuralHash } = pipeline;
      if (from && from.structuralHash !== structuralHash)
        throw new CommandError("conflict", `${file.name} is not the pipeline that run ${from.executionId} began with.`);
      const declared = declarationsOf(pipeline, file.text);
      const inputs = inputsOf(given, declared, output);
      const options: Parameters<typeof host.pipelines.run>[1] = { name: basename(file.name), signal };
      if (flags.verbose) options.onEvent = (event) => output.detail(describeEvent(event));
      signal.throwIfAborted();
      const running: Promise<RunResult> = from
        ? host.pipelines.resume({ source: file.text, suspension: from, additionalInputs: inputs }, options)
        : host.pipelines.run({ source: file.text, inputs }, options);
      return { result: { ...(await running), structuralHash }, declared };
    });

    const { suspension, ...answer } = result;
    const kept = result.status === "suspended" && suspension && keep(runs, suspension, output);
    if (from && result.status === "completed") runs.remove(from.executionId);
    if (!flags.json) output.note(describePath(result.stages ?? []));
    if (!result.success) throw new CommandError("run", result.error ?? "The run failed.", answer);
    output.answer(answer, describeResult(result, declared));
    if (kept && !flags.json) output.note(resumeHint(path, flags, result));
  }

  const { resume } = flags;
  await untilInterrupted((signal) =>
    resume === undefined ? attempt(signal) : runs.claim(resume, (from) => attempt(signal, from)),
  ).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    throw new CommandError("run", error.message.replace(/^(Input error: )?/, "Input error: "));
  });
}
