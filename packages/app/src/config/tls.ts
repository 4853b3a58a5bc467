import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";

/** Turns each path into the PEM text of its file. */
export function readTls<Parts extends Record<string, string | undefined>>(parts: Parts, base = "."): Parts {
  const texts = Object.entries(parts).map(([name, given]) => {
    try {
      return [name, !given || given.includes("-----BEGIN") ? given : readFileSync(resolve(base, given), "utf8")];
    } catch (error) {
      // What was given is not shown: it may be a mangled key.
      const { code } = error as NodeJS.ErrnoException;
      throw new EarthCloudError(
        "invalid_request",
        `The TLS '${name}' is neither PEM text nor a readable file (${code}).`,
      );
    }
  });
  return Object.fromEntries(texts);
}
