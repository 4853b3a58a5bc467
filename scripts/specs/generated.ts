import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TrailExport } from "@earthcloud/contracts";
import {
  ErrorBody,
  GlyphBlock,
  GlyphRequest,
  RealizationResult,
  Reply,
  Routing,
  TargetDescriptor,
  TrailEvent,
} from "@earthcloud/glyphir";
import { renderSpecMarkdown, renderTestPlanMarkdown } from "@earthcloud/spec";
import { z } from "zod";
// The package exports only the types of its messages.
import * as wire from "../../packages/protocol/src/messages.js";
import type { Entry } from "./corpus.js";

const SCHEMAS: Record<string, [title: string, schema: z.ZodType]> = {
  request: ["GlyphRequest", GlyphRequest],
  block: ["GlyphBlock", GlyphBlock],
  realization: ["RealizationResult", RealizationResult],
  routing: ["Routing", Routing],
  target: ["TargetDescriptor", TargetDescriptor],
  reply: ["Reply", Reply],
  error: ["ErrorBody", ErrorBody],
  "trail-event": ["TrailEvent", TrailEvent],
  "trail-export": ["TrailExport", TrailExport],
  "host-message": [
    "HostMessage",
    z.union([wire.InitializeRequest, wire.ExecuteRequest, wire.CancelNotification, wire.ShutdownNotification]),
  ],
  "agent-message": [
    "AgentMessage",
    z.union([wire.InitializeResult, wire.ExecuteResult, wire.ErrorResponse, wire.ProgressNotification]),
  ],
};

const notice = (kind: string): string => `<!-- Generated from ${kind}.ts by \`npm run specs\`. -->\n\n`;

/** The text of every generated file, by its path within the corpus. */
export function generate(entries: readonly Entry[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const { folder, spec, plan } of entries) {
    files.set(`${folder}/spec.md`, notice("spec") + renderSpecMarkdown(spec));
    files.set(`${folder}/plan.md`, notice("plan") + renderTestPlanMarkdown(plan));
  }
  for (const [name, [title, schema]] of Object.entries(SCHEMAS)) {
    const json = { title, ...z.toJSONSchema(schema, { io: "input" }) };
    files.set(`schemas/${name}.json`, `${JSON.stringify(json, null, 2)}\n`);
  }
  return files;
}

function leftovers(directory: string, files: ReadonlyMap<string, string>): string[] {
  const folder = join(directory, "schemas");
  const paths = existsSync(folder) ? readdirSync(folder).map((name) => `schemas/${name}`) : [];
  return paths.filter((path) => path.endsWith(".json") && !files.has(path));
}

export function write(directory: string, files: ReadonlyMap<string, string>): void {
  mkdirSync(join(directory, "schemas"), { recursive: true });
  for (const [path, text] of files) writeFileSync(join(directory, path), text);
  for (const path of leftovers(directory, files)) rmSync(join(directory, path));
}

export function staleFaults(directory: string, files: ReadonlyMap<string, string>): string[] {
  const isCurrent = (file: string, text: string): boolean =>
    existsSync(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n") === text;
  const outdated = [...files].flatMap(([path, text]) => (isCurrent(join(directory, path), text) ? [] : path));
  return [...outdated, ...leftovers(directory, files)].map((path) => `${path} is stale: run \`npm run specs\`.`);
}
