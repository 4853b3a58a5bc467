import { EarthCloudError, type GlyphRequest } from "@earthcloud/glyphir";
import { normalizeTag } from "@earthcloud/language";

/** In lower case, so it can hold no more names than there are zones. Asking Intl takes tens of microseconds. */
const knownZones = new Set(["utc"]);

function isTimeZone(zone: string): boolean {
  if (knownZones.has(zone.toLowerCase())) return true;
  try {
    new Intl.DateTimeFormat("en", { timeZone: zone });
  } catch {
    return false;
  }
  knownZones.add(zone.toLowerCase());
  return true;
}

export function refuse(field: string, why: string): never {
  throw new EarthCloudError("invalid_request", `'request.${field}' ${why}.`);
}

/** Checks what the schema cannot: that the languages and the time zone exist. */
export function checkRequest({ turn, options }: GlyphRequest): void {
  const checkTag = (field: string, tag: string | undefined): void => {
    if (tag !== undefined && !normalizeTag(tag)) refuse(field, `names no known language: ${JSON.stringify(tag)}`);
  };
  checkTag("turn.lang", turn.lang);
  checkTag("turn.source_lang", turn.source_lang);
  for (const [at, tag] of (turn.target_langs ?? []).entries()) checkTag(`turn.target_langs[${at}]`, tag);
  checkTag("options.lang_hint", options?.lang_hint);
  const zone = options?.time_zone;
  if (zone !== undefined && !isTimeZone(zone)) {
    refuse("options.time_zone", `must be an IANA zone such as "Asia/Shanghai", not ${JSON.stringify(zone)}`);
  }
}
