import { ClientError } from "@earthcloud/client";
import { labelled, table } from "../../print/terminal.js";
import type { GroupFlags } from "../command.js";
import { CommandError } from "../exit.js";
import { share, time, typed } from "../print/deployment.js";
import { remote } from "./connect.js";

export interface ListFlags extends GroupFlags {
  limit?: number;
}

function uptime(seconds: number): string {
  const parts = [
    [seconds / 86_400, "d"],
    [(seconds / 3600) % 24, "h"],
    [(seconds / 60) % 60, "min"],
  ] as const;
  const whole = parts.filter(([count]) => count >= 1).map(([count, unit]) => `${Math.floor(count)} ${unit}`);
  return [...whole, `${Math.floor(seconds % 60)} s`].join(" ");
}

export const health = remote(async (_, { client, url, output }) => {
  const { status } = await client.health();
  if (typeof status !== "string") throw new ClientError("bad_answer", `${url} does not answer as EarthCloud does.`);
  if (status !== "ok") throw new CommandError("connection", `The server at ${url} is ${status}.`, { status });
  const summary = labelled([
    ["Server", url],
    ["Status", status],
  ]);
  output.show({ success: true, status, url }, summary);
});

export const metrics = remote(async (_, { client, output }) => {
  const report = await client.metrics();
  const { server, cache, scheduler } = report;
  const runs = Object.entries(Object(report.executions)).filter(([, count]) => typeof count === "number");
  const summary = labelled([
    ["Uptime", uptime(server.uptime_seconds)],
    ["Requests", `${server.requests_total}`],
    ["Runs", runs.map(([status, count]) => `${count} ${status}`).join(", ")],
    ["Cache", cache && `${cache.hits} hits, ${cache.misses} misses (hit rate ${share(cache.hitRate)})`],
    ["", cache && `${cache.entries} entries, ${cache.evictions} evictions`],
    ["Scheduler", scheduler?.enabled ? `${scheduler.activeCount} active, ${scheduler.queuedCount} queued` : "off"],
  ]);
  output.show({ success: true, ...report }, summary);
});

export const listPipelines = remote(async (_, { client, output }) => {
  const { pipelines } = await client.pipelines.pipelines();
  // The whole hash, since a pipeline without a name has no other ref.
  const rows = pipelines.map(({ aliases, structuralHash, moduleCount, declaredOutputs }) => [
    aliases.join(", ") || "-",
    structuralHash,
    `${moduleCount}`,
    declaredOutputs.join(", "),
  ]);
  const columns = ["Names", "Hash", "Modules", "Outputs"];
  output.show({ success: true, pipelines }, rows.length > 0 ? table([columns, ...rows]) : "No pipelines are stored.");
});

export const showPipeline = remote(async ([ref = ""], { client, output }) => {
  const pipeline = await client.pipelines.pipeline({ ref });
  const summary = labelled([
    ["Names", pipeline.aliases.join(", ")],
    ["Hash", pipeline.structuralHash],
    ["Compiled", time(pipeline.compiledAt)],
    ["Inputs", typed(pipeline.inputSchema)],
    ["Outputs", typed(pipeline.outputSchema)],
    ["Modules", pipeline.modules.map(({ name }) => name).join(", ")],
    ["Cannot run", pipeline.unavailable],
  ]);
  output.show({ success: true, ...pipeline }, summary);
});

export const listExecutions = remote<ListFlags>(async (_, { client, flags: { limit }, output }) => {
  // Constellation's server takes no limit.
  const executions = (await client.pipelines.executions({ limit })).executions.slice(0, limit);
  const rows = executions.map(({ executionId, createdAt, resumptionCount, missingInputs }) => [
    executionId,
    time(createdAt),
    `${resumptionCount}`,
    Object.keys(missingInputs).join(", "),
  ]);
  const columns = ["Run", "Started", "Resumed", "Missing"];
  output.show({ success: true, executions }, rows.length > 0 ? table([columns, ...rows]) : "No runs are suspended.");
});

export const showExecution = remote(async ([id = ""], { client, output }) => {
  const execution = await client.pipelines.execution({ id });
  const summary = labelled([
    ["Run", execution.executionId],
    ["Pipeline", execution.structuralHash],
    ["Started", time(execution.createdAt)],
    ["Resumed", `${execution.resumptionCount}`],
    ["Missing", typed(execution.missingInputs)],
  ]);
  output.show({ success: true, ...execution }, summary);
});

export const deleteExecution = remote(async ([id = ""], { client, flags, output }) => {
  const answer = await client.pipelines.deleteExecution({ id });
  output.answer({ success: true, ...answer, executionId: id }, flags.quiet ? "" : `Deleted run ${id}.`);
});
