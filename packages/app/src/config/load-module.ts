import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import * as agent from "@earthcloud/agent";
import * as config from "@earthcloud/config";
import * as contracts from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import * as transport from "@earthcloud/transport";
import * as effection from "effection";
import { createJiti } from "jiti";
import * as zod from "zod";

/** Under both spellings, so that one file suits a checkout and every kind of install. */
const OURS = Object.entries({ agent, config, contracts, transport }).flatMap(([name, module]) => [
  [`earthcloud/${name}`, module],
  [`@earthcloud/${name}`, module],
]);

function hasOwnZod(file: string): boolean {
  try {
    return Boolean(createRequire(file).resolve("zod"));
  } catch {
    return false;
  }
}

function virtualModulesFor(file: string): Record<string, unknown> {
  const modules = { ...Object.fromEntries(OURS), effection, ...(!hasOwnZod(file) && { zod }) };
  // jiti waits for a promise, so only a file that imports the engine pays for loading it.
  const pipeline = { enumerable: true, get: () => import("@earthcloud/pipeline") };
  return Object.defineProperties(modules, { "earthcloud/pipeline": pipeline, "@earthcloud/pipeline": pipeline });
}

/** Imports a user's JavaScript or TypeScript file. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw new EarthCloudError("not_found", `There is no file ${file}.`);
  const virtualModules = virtualModulesFor(file);
  try {
    // A cache would leave copies of the user's files in the temporary folder.
    return await createJiti(file, { virtualModules, fsCache: false }).import(file);
  } catch (cause) {
    const why = (cause instanceof Error ? cause.message : String(cause)).replace(/\s+/g, " ");
    throw new EarthCloudError("invalid_request", `Cannot load ${file}: ${why}`, { cause });
  }
}
