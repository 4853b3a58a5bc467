import type { Slot } from "@earthcloud/glyphir";

const DAY_OR_TIME = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d)?))?/;
const DURATION =
  /^P(?:([\d.]+)Y)?(?:([\d.]+)M)?(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const UNITS = ["year", "month", "week", "day", "hour", "minute", "second"];

/** The speaker's wall clock, as a UTC date, so that no zone shifts it when it is formatted. */
export function dateOf({ resolved, value }: Slot): Date | undefined {
  const [, day, time = "00:00"] = DAY_OR_TIME.exec(String(resolved ?? value)) ?? [];
  const date = new Date(`${day}T${time}Z`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function numberOf({ resolved, value }: Slot): number | undefined {
  const number = Number(typeof resolved === "object" ? resolved.amount : (resolved ?? value));
  return Number.isFinite(number) ? number : undefined;
}

function formatDates(resolved: string, lang: string): string | undefined {
  const [start, end] = resolved.split("/").map((value) => dateOf({ name: "", value }));
  const format = new Intl.DateTimeFormat(lang, {
    timeZone: "UTC",
    dateStyle: "long",
    ...(resolved.includes("T") && { timeStyle: "short" }),
  });
  return start && (end ? `${format.format(start)} – ${format.format(end)}` : format.format(start));
}

function formatDuration(resolved: string, lang: string): string | undefined {
  const parts = (DURATION.exec(resolved) ?? [])
    .slice(1)
    .flatMap((amount, n) =>
      amount
        ? new Intl.NumberFormat(lang, { style: "unit", unit: UNITS[n], unitDisplay: "long" }).format(Number(amount))
        : [],
    );
  return parts.length > 0 ? new Intl.ListFormat(lang, { type: "unit", style: "narrow" }).format(parts) : undefined;
}

/** A slot as the locale writes it, or as it was said when it resolves to nothing that has a local form. */
export function formatSlot(slot: Slot, lang: string): string {
  const { resolved, value, type = "" } = slot;
  const amount = numberOf(slot);
  if (typeof resolved === "object" && amount !== undefined && /^[A-Z]{3}$/.test(String(resolved.currency))) {
    return new Intl.NumberFormat(lang, { style: "currency", currency: String(resolved.currency) }).format(amount);
  }
  if (typeof resolved === "number" && type === "number")
    return new Intl.NumberFormat(lang, { maximumFractionDigits: 20 }).format(resolved);
  if (typeof resolved !== "string") return value;
  return formatDates(resolved, lang) ?? formatDuration(resolved, lang) ?? value;
}
