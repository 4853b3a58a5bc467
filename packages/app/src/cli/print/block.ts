import type { GlyphBlock, Intent, Slot } from "@earthcloud/glyphir";
import { languageName } from "@earthcloud/language";
import { type Line, percent } from "./terminal.js";

function describeIntent({ kind, confidence, alternatives = [] }: Intent): string {
  const others = alternatives.filter((other) => other.kind !== kind && other.confidence >= 0.05).slice(0, 2);
  const rest = others.map((other) => `${other.kind} ${percent(other.confidence)}`).join(", ");
  return `${kind}${confidence === undefined ? "" : ` (${percent(confidence)})`}${rest && `; else ${rest}`}`;
}

function describeSlot({ name, value, resolved }: Slot): string {
  const meant = typeof resolved === "object" ? Object.values(resolved).join(" ") : resolved;
  return `${name} = "${value}"${meant === undefined || String(meant) === value ? "" : ` → ${meant}`}`;
}

const pairs = (fields: object): string =>
  Object.entries(fields)
    .filter(([, value]) => value !== undefined && String(value) !== "")
    .map(([name, value]) => `${name} ${value}`)
    .join(", ");

export function blockLines({ surface, segments = [], meaning = {}, safety_context: safety = {} }: GlyphBlock): Line[] {
  const notable = (safety.sensitivity ?? "normal") !== "normal" || safety.personal_data?.length;
  return [
    ["Text", surface?.text],
    [
      "Language",
      surface?.lang && `${languageName(surface.lang)} (${[surface.lang, surface.script].filter(Boolean).join(", ")})`,
    ],
    ["Intent", meaning.intent && describeIntent(meaning.intent)],
    ["Slots", segments.flatMap(({ slots = [] }) => slots.map(describeSlot)).join("\n") || "none"],
    ["Tone", pairs({ ...meaning.tone, sentiment: meaning.sentiment })],
    ["Constraints", pairs(meaning.constraints ?? {})],
    ["Safety", notable ? pairs(safety) : undefined],
    ["Canonical", segments.flatMap(({ canonical }) => canonical ?? []).join("\n")],
  ];
}
