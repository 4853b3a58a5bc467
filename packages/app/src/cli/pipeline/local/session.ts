import type { Pipeline } from "@earthcloud/pipeline";
import type { Diagnostic } from "@earthcloud/pipeline-lang";
import type { TextFile } from "@earthcloud/text-files";
import { createHost, type Host } from "../../../host/create-host.js";
import type { HostOptions } from "../../../host/options.js";
import { configOptions } from "../../config-flags.js";
import type { GroupFlags } from "../command.js";
import { compileError, showDiagnostics } from "../diagnostics.js";
import { commandErrorOf } from "../exit.js";
import { type HostValueFlags, hostValuesOf } from "../inputs/host-values.js";
import type { Output } from "../output.js";
import { showLog } from "../print/progress.js";

export interface Session {
  host: Host;
  pipeline: Pipeline;
  diagnostics: Diagnostic[];
}

/** Users' modules may print. Meanwhile that goes to standard error, so that standard output holds the answer alone. */
async function withStdoutAside<T>(body: () => Promise<T>): Promise<T> {
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await body();
  } finally {
    process.stdout.write = write;
  }
}

const isUnknownCall = ({ code, suggestions }: Diagnostic): boolean =>
  (code === "E002" || code === "E004") && suggestions.length === 0;

async function compileOn(host: Host, file: TextFile, flags: GroupFlags, output: Output): Promise<Session> {
  const { pipeline, diagnostics } = await host.pipelines.compile(file.text);
  showDiagnostics(diagnostics, file, output);
  if (pipeline) return { host, pipeline, diagnostics };
  const hint = !flags.config && diagnostics.some(isUnknownCall) ? " Your own agents and modules need --config." : "";
  throw compileError(diagnostics, file, hint);
}

/** Compiles a file on a host in this process, which closes after `use`. The user is its operator, so it may reach any address. */
export function withSession<T>(
  file: TextFile,
  flags: GroupFlags & HostValueFlags,
  output: Output,
  use: (session: Session) => T | Promise<T>,
): Promise<T> {
  const options: HostOptions = {
    ...configOptions(flags),
    pipelines: {
      simulated: true,
      allowedHosts: "any",
      ...hostValuesOf(flags),
      log: (record) => showLog(record, output),
    },
  };
  return withStdoutAside(async () => {
    const host = await createHost(options).catch((error) => Promise.reject(commandErrorOf(error, "usage")));
    try {
      return await use(await compileOn(host, file, flags, output));
    } finally {
      await host.close();
    }
  });
}
