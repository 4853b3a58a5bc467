import { existsSync } from "node:fs";
import * as agent from "@earthcloud/agent";
import * as config from "@earthcloud/config";
import * as contracts from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import * as transport from "@earthcloud/transport";
import * as effection from "effection";
import { createJiti } from "jiti";

/** Under both spellings, so that one file suits a checkout and every kind of install. */
const OURS = Object.entries({ agent, config, contracts, transport }).flatMap(([name, module]) => [
  [`earthcloud/${name}`, module],
  [`@earthcloud/${name}`, module],
]);

/** Imports a user's JavaScript or TypeScript file. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw new EarthCloudError("not_found", `There is no file ${file}.`);
  const virtualModules = { ...Object.fromEntries(OURS), effection };
  try {
    // A cache would leave copies of the user's files in the temporary folder.
    return await createJiti(file, { virtualModules, fsCache: false }).import(file);
  } catch (cause) {
    const why = (cause instanceof Error ? cause.message : String(cause)).replace(/\s+/g, " ");
    throw new EarthCloudError("invalid_request", `Cannot load ${file}: ${why}`, { cause });
  }
}
