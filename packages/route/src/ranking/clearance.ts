import type { SafetyContext } from "@earthcloud/glyphir";
import { clearanceName, type Target } from "../registry/target.js";

const EVERYTHING = "*";
/** These alone never make a turn sensitive, so they need no clearance when something else does. */
const EVERYDAY_DATA = new Set(["email", "phone", "address", "date_of_birth", "iban"]);

/** The clearances that a turn calls for: none unless it is sensitive, and "*" when nothing says why it is. */
export function clearancesFor({ sensitivity, domains = [], personal_data = [] }: SafetyContext = {}): string[] {
  if (domains.length === 0 && (sensitivity ?? "normal") === "normal") return [];
  const guarded = personal_data.some((kind) => !EVERYDAY_DATA.has(kind));
  const needed = new Set([...domains.map(clearanceName), ...(guarded ? ["personal_data"] : [])]);
  return needed.size > 0 ? [...needed] : [EVERYTHING];
}

/** Whether a target is a human, or has every one of the clearances. */
export function isCleared({ type, clearances }: Target, needed: readonly string[]): boolean {
  return type.toLowerCase() === "human" || clearances.has(EVERYTHING) || needed.every((name) => clearances.has(name));
}

/** The clearances, as a reason names them. */
export function inWords(needed: readonly string[]): string {
  if (needed[0] === EVERYTHING) return 'everything ("*")';
  return needed.length > 5 ? `${needed.slice(0, 5).join(", ")} and ${needed.length - 5} more` : needed.join(" and ");
}
