import { join } from "node:path";
import { build } from "esbuild";

export const home = join(import.meta.dirname, "..");

/**
 * Bundles the extension into one CommonJS file, and gives the paths of all that went into it.
 * @type {(outfile: string) => Promise<string[]>}
 */
export async function bundle(outfile) {
  const { metafile } = await build({
    absWorkingDir: home,
    entryPoints: ["src/extension.ts"],
    outfile,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    // The last two are optional speed-ups of ws.
    external: ["vscode", "bufferutil", "utf-8-validate"],
    metafile: true,
  });
  return Object.keys(metafile.inputs).map((path) => join(home, path));
}
