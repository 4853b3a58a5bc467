import { EarthCloudError } from "@earthcloud/glyphir";

export function damaged(what: string): EarthCloudError {
  return new EarthCloudError("unavailable", `The trail is damaged: ${what}. Run "earthcloud trail verify".`);
}

/** Reads JSON that the log itself wrote. */
export function parseStored<T>(text: string, what: string): T {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(`${what} is not JSON`);
  }
}
