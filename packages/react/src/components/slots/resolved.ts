import type { Slot } from "@earthcloud/glyphir";
import { type Locale, plain } from "../look/formats.js";

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(:\d\d)?(?:\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/;
const DURATION = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const UNITS = ["year", "month", "week", "day", "hour", "minute", "second"];

/** A day or a time on the speaker's clock, wherever the reader is. */
function moment(iso: string, locale: Locale): string | undefined {
  const [, day, time, seconds = ":00", offset] = MOMENT.exec(iso) ?? [];
  const date = new Date(`${day}T00:00:00Z`);
  if (!day || date.toJSON()?.slice(0, 10) !== day) return undefined;
  const named = date.toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" });
  if (!time) return named;
  const zone = offset ? ` UTC${offset.replace(/^(Z|[+-]00:00)$/, "")}` : "";
  return `${named}${locale === "zh" ? " " : ", "}${time}${seconds === ":00" ? "" : seconds}${zone}`;
}

function duration(iso: string, locale: Locale): string | undefined {
  const counts = DURATION.exec(iso)?.slice(1) ?? [];
  const parts = counts.flatMap((count, n) =>
    count ? [Number(count).toLocaleString(locale, { style: "unit", unit: UNITS[n], unitDisplay: "long" })] : [],
  );
  return parts.join(locale === "zh" ? "" : " ") || undefined;
}

/** A slot's resolved value as people write it. What is of no known form is given as it came. */
export function formatResolved(resolved: NonNullable<Slot["resolved"]>, locale: Locale): string {
  if (typeof resolved === "number") return String(resolved);
  if (typeof resolved === "string") {
    const ends = resolved.split("/").map((end) => moment(end, locale) ?? duration(end, locale));
    return ends.length <= 2 && ends.every(Boolean) ? ends.join(" – ") : resolved;
  }
  const { amount, currency } = resolved;
  if (typeof amount !== "number") return plain(resolved);
  const figure = amount.toLocaleString(locale, {
    minimumFractionDigits: amount % 1 === 0 ? 0 : 2,
    maximumFractionDigits: 20,
  });
  return typeof currency === "string" ? `${figure} ${currency}` : figure;
}
