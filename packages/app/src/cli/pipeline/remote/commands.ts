import { type Command, InvalidArgumentError } from "commander";
import { act, FILE, withInputFlags } from "../command.js";

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  return Number(text);
}

function percentage(text: string): number {
  const percent = Number(/^(\d*\.?\d+)%?$/.exec(text)?.[1]);
  if (!(percent <= 100)) throw new InvalidArgumentError("It must be a number from 0 to 100.");
  return percent;
}

export function addDeployCommands(group: Command): void {
  const deploy = group.command("deploy").description("put a pipeline on a server, and manage its versions");
  const load = (): Promise<typeof import("./deploy.js")> => import("./deploy.js");
  const sending = (name: string, does: string): Command =>
    deploy
      .command(name)
      .description(does)
      .argument("<file>", FILE)
      .option("-n, --name <name>", "its name on the server (default: the file's base name)");
  const named = (name: string, does: string): Command =>
    deploy.command(name).description(does).argument("<name>", "the pipeline's name");

  act(sending("push", "make a file the active version"), async () => (await load()).push);
  act(
    sending("canary", "give a file part of the traffic, and more while it does well").option(
      "-p, --percent <n>",
      "its first share (default: 10)",
      percentage,
    ),
    async () => (await load()).canary,
  );
  act(named("promote", "move a canary one step on"), async () => (await load()).promote);
  act(named("status", "print a pipeline's versions and its canary"), async () => (await load()).status);
  act(
    named("rollback", "abort the canary, or else go back one version").option(
      "--version <n>",
      "go to this version",
      wholeNumber,
    ),
    async () => (await load()).rollback,
  );
}

export function addServerCommands(group: Command): void {
  const server = group.command("server").description("look at a server, its pipelines and its suspended runs");
  const load = (): Promise<typeof import("./server.js")> => import("./server.js");
  act(server.command("health").description("whether it is taking work"), async () => (await load()).health);
  act(server.command("metrics").description("its uptime, requests and caches"), async () => (await load()).metrics);

  const pipelines = server.command("pipelines").description("its stored pipelines");
  act(
    pipelines.command("list", { isDefault: true }).description("list them"),
    async () => (await load()).listPipelines,
  );
  act(
    pipelines.command("show").description("print one").argument("<ref>", "a name or a structural hash"),
    async () => (await load()).showPipeline,
  );

  const executions = server.command("executions").description("its suspended runs");
  const one = (name: string, does: string): Command =>
    executions.command(name).description(does).argument("<id>", "the run's id");
  act(
    executions
      .command("list", { isDefault: true })
      .description("list them")
      .option("-n, --limit <n>", "at most this many", wholeNumber),
    async () => (await load()).listExecutions,
  );
  act(one("show", "print one"), async () => (await load()).showExecution);
  act(withInputFlags(one("resume", "carry one on")), async () => (await import("./run.js")).resume);
  act(one("delete", "delete one"), async () => (await load()).deleteExecution);
}
