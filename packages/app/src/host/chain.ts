import { existsSync } from "node:fs";
import { delimiter } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import { createMemory, type RealizeOptions, type Translator, useOfflineModel, useOpusModel } from "@earthcloud/realize";
import { type Operation, until } from "effection";
import { modelsFolder, numberSetting, type Settings, setting } from "./options.js";
import type { Providers } from "./providers.js";

const ORDER = ["memory", "templates", "own", "llm", "deepl", "libretranslate", "apertium", "opus", "offline"];

export function orderOf(settings: Settings): string[] {
  const order =
    settings.chain ??
    setting(settings, "CHAIN")
      ?.split(",")
      .map((name) => name.trim()) ??
    ORDER;
  const stray = order.find((name) => !ORDER.includes(name));
  if (stray === undefined) return [...new Set(order)];
  throw new EarthCloudError("invalid_request", `The chain has no step "${stray}". Its steps are ${ORDER.join(", ")}.`);
}

type Readers = typeof import("@earthcloud/realize/files");

async function readAll<T>(
  settings: Settings,
  name: string,
  given: string[] | undefined,
  read: (readers: Readers, path: string) => Promise<T[]>,
): Promise<T[]> {
  const paths = given ?? setting(settings, name)?.split(delimiter) ?? [];
  if (paths.length === 0) return [];
  const readers = await import("@earthcloud/realize/files");
  return (await Promise.all(paths.map((path) => read(readers, path)))).flat();
}

function* useOpusModels(folder: string): Operation<Translator[]> {
  const models: Translator[] = [];
  if (!existsSync(folder)) return models;
  const { findOpusModels } = yield* until(import("@earthcloud/providers"));
  for (const model of findOpusModels(folder)) models.push(yield* useOpusModel(model));
  return models;
}

/** What `realize` asks, and in which order, by the host's settings. */
export function* useChain(settings: Settings, providers: Providers): Operation<RealizeOptions> {
  const order = orderOf(settings);
  const offline = order.includes("offline") ? [yield* useOfflineModel({ preload: settings.preload })] : [];
  const [memory, glossary, templates] = yield* until(
    Promise.all([
      readAll(settings, "MEMORY", settings.memory, ({ readEntries }, path) => readEntries(path)),
      readAll(settings, "GLOSSARY", settings.glossary, ({ readEntries }, path) => readEntries(path)),
      readAll(settings, "TEMPLATES", settings.templates, ({ readTemplates }, path) => readTemplates(path)),
    ]),
  );
  const steps: Record<string, RealizeOptions["chain"]> = {
    memory: memory.length > 0 ? [createMemory(memory)] : [],
    templates: [{ templates }],
    own: settings.translators ?? [],
    opus: yield* useOpusModels(modelsFolder(settings)),
    offline,
  };
  const chain = order.flatMap((name) => steps[name] ?? providers.translators[name] ?? []);
  return { chain, glossary, minConfidence: numberSetting(settings, "MIN_CONFIDENCE", 0, 1) };
}
