import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Settings } from "./options.js";

const FORMAT = 1;

function readKeyFile(file: string): { version?: unknown; key?: unknown } {
  try {
    return Object(JSON.parse(readFileSync(file, "utf8")));
  } catch {
    // The parser's message would quote the key.
    return {};
  }
}

/** The Admin key of a host that was given none: made on first start, and kept in the data folder. */
export function ownApiKey({ home }: Settings): string {
  const file = join(home, "api-key.json");
  if (!existsSync(file)) {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    const made = { version: FORMAT, key: `ec_${randomBytes(24).toString("base64url")}` };
    writeFileSync(file, `${JSON.stringify(made)}\n`, { mode: 0o600, flag: "wx" });
  }
  const { version, key } = readKeyFile(file);
  if (version === FORMAT && typeof key === "string" && key) return key;
  throw new EarthCloudError(
    "invalid_request",
    typeof version === "number" && version > FORMAT
      ? `${file} has format ${version}, and this release reads only format ${FORMAT}. Upgrade EarthCloud.`
      : `${file} is not a key file of format ${FORMAT}. Delete it to get a new key.`,
  );
}
