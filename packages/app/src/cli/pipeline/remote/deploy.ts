import { basename } from "node:path";
import type { CanaryState } from "@earthcloud/client";
import { labelled, printable, table } from "../../print/terminal.js";
import type { GroupFlags } from "../command.js";
import { CommandError } from "../exit.js";
import { describeCanary, shortHash, time } from "../print/deployment.js";
import { readFile } from "../read-file.js";
import { type Remote, remote } from "./connect.js";
import { compiling, ifAny } from "./failure.js";

export interface DeployFlags extends GroupFlags {
  name?: string;
  percent?: number;
  version?: number;
}

/** The server's default steps. */
const STEPS = [0.1, 0.25, 0.5, 1];

function nameOf(path: string, { name }: DeployFlags): string {
  const chosen = name ?? (path === "-" ? "" : basename(path).replace(/(\.pipeline)?\.[a-z]+(\.gz)?$/i, ""));
  if (/^\.{0,2}$/.test(chosen.trim())) throw new CommandError("usage", "Give the pipeline a name with --name.");
  return chosen;
}

const withCanary = (text: string, canary?: CanaryState): string =>
  canary ? `${text}\n${describeCanary(canary)}` : text;

async function reload(path: string, { client, flags, output }: Remote<DeployFlags>, weight?: number): Promise<void> {
  const name = nameOf(path, flags);
  const file = await readFile(path, flags, output);
  // No promotion may lower the new version's share.
  const canary =
    weight === undefined
      ? undefined
      : { initialWeight: weight, autoPromote: true, promotionSteps: STEPS.filter((step) => step >= weight) };
  const answer = await compiling(
    file,
    { client, output },
    client.pipelines.reload({ name, source: file.text, canary }),
  );
  if (canary && !answer.canary)
    output.warn(`No canary was started, since that is already the active version of ${name}.`);
  const summary = labelled([
    [answer.changed ? "Deployed" : "Unchanged", answer.name],
    ["Version", `${answer.version}`],
    ["Hash", answer.newHash],
  ]);
  output.show(answer, flags.quiet ? printable(answer.newHash) : withCanary(summary, answer.canary));
}

export const push = remote<DeployFlags>(([path = ""], server) => reload(path, server));

export const canary = remote<DeployFlags>(([path = ""], server) =>
  reload(path, server, (server.flags.percent ?? 10) / 100),
);

export const promote = remote(async ([name = ""], { client, output }) => {
  const state = await client.pipelines.promoteCanary({ name });
  output.show({ success: true, ...state }, withCanary(labelled([["Promoted", name]]), state));
});

export const status = remote(async ([name = ""], { client, output }) => {
  const history = await client.pipelines.versions({ name });
  const state = await ifAny(client.pipelines.canary({ name }));
  const rows = history.versions.map(({ version, structuralHash, createdAt, active }) => [
    `${version}${active ? " (active)" : ""}`,
    shortHash(structuralHash),
    time(createdAt),
  ]);
  const parts = [
    labelled([
      ["Pipeline", name],
      ["Active", `version ${history.activeVersion}`],
    ]),
    table([["Version", "Hash", "Created"], ...rows]),
    state ? describeCanary(state) : labelled([["Canary", "none"]]),
  ];
  output.show({ success: true, ...history, canary: state ?? null }, parts.join("\n\n"));
});

/** Ending a canary is itself the step back, so only `--version` goes further. */
export const rollback = remote<DeployFlags>(
  async ([name = ""], { client: { pipelines }, flags: { version }, output }) => {
    // A mistyped version must not cost the canary.
    if (version !== undefined && !(await pipelines.versions({ name })).versions.some((one) => one.version === version))
      throw new CommandError("notFound", `${name} has no version ${version}.`, { code: "NotFound" });
    const ended = await ifAny(pipelines.rollbackCanary({ name }));
    const answer =
      ended && (version === undefined || version === ended.oldVersion.version)
        ? {
            success: true,
            name,
            previousVersion: ended.newVersion.version,
            activeVersion: ended.oldVersion.version,
            structuralHash: ended.oldVersion.structuralHash,
          }
        : await pipelines.rollback({ name, version });
    const summary = labelled([
      ["Rolled back", name],
      ["Canary", ended && `of version ${ended.newVersion.version} aborted`],
      ["Version", `${answer.activeVersion} (was ${answer.previousVersion})`],
      ["Hash", answer.structuralHash],
    ]);
    output.show({ ...answer, canary: ended }, summary);
  },
);
