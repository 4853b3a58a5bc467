import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, until } from "effection";
import { type Settings, setting } from "./options.js";

function wanted(settings: Settings): boolean {
  const value = setting(settings, "MASK_PERSONAL_DATA") ?? "false";
  if (/^(1|true|yes|on)$/i.test(value)) return true;
  if (/^(0|false|no|off)$/i.test(value)) return false;
  // A misspelling must not quietly store what was meant to be masked.
  throw new EarthCloudError("invalid_request", "EARTHCLOUD_MASK_PERSONAL_DATA must be true or false.");
}

export function* installMasking(settings: Settings): Operation<void> {
  if (!(settings.maskPersonalData ?? wanted(settings))) return;
  const [{ maskTrail }, { findPersonalData }] = yield* until(
    Promise.all([import("@earthcloud/trail/mask"), import("@earthcloud/parse/personal-data")]),
  );
  yield* maskTrail(findPersonalData);
}
