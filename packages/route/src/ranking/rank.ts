import type { Routing } from "@earthcloud/glyphir";
import { languageName } from "@earthcloud/language";
import type { Target } from "../registry/target.js";
import { inWords, isCleared } from "./clearance.js";
import { type Evidence, weigh } from "./evidence.js";
import type { Need } from "./need.js";

/** Evidence below this makes no target suitable. */
const LEAST_EVIDENCE = 0.2;
/** A fallback has at least this part of the best evidence. */
const LEAST_OF_BEST = 0.45;
const MAX_FALLBACKS = 5;
const GENERAL: Evidence = { strength: 0.19, reason: "takes requests of any kind" };
const PERSON: Evidence = { strength: 0.1, reason: "is a person, who can take what nothing else does" };
/** Someone at risk is better off with a person than with a generalist, however it is cleared. */
const AT_RISK: Evidence = { strength: 0.25, reason: "is a person, and the turn speaks of self-harm" };
const SENSITIVE: Evidence = { strength: 0.1, reason: "is a person, who may take a sensitive turn" };
/** What being cleared by name for a turn's domain says of a target that lists no intents. */
const CLEARED = 0.3;

interface Fit {
  target: Target;
  evidence: Evidence[];
}

const strength = (fit: Fit | undefined): number => fit?.evidence[0]?.strength ?? 0;

function isNamedFor({ clearances }: Target, need: Need): boolean {
  return need.clearances.every((name) => clearances.has(name));
}

/** A target that is cleared for the turn's domains alone, and lists no intents, is there for such turns. */
function evidenceFor(target: Target, need: Need): Evidence[] {
  const evidence = weigh(target, need);
  const domains = [...target.clearances].filter((name) => name !== "personal_data");
  const dedicated = domains.length > 0 && domains.every((name) => name !== "*" && need.clearances.includes(name));
  if (!dedicated || target.intents.length > 0) return evidence;
  const cleared = { strength: CLEARED, reason: `is there for ${inWords(domains)} turns` };
  return [...evidence, cleared].sort((a, b) => b.strength - a.strength);
}

/** Small merits that decide between targets with equal evidence. */
function merits({ target, evidence }: Fit, need: Need): Evidence[] {
  const slot = target.slots.find((name) => need.slots.has(name));
  const language = target.languages.length > 0 && need.language;
  return [
    ...evidence.slice(1, 2).map((second) => ({ ...second, strength: second.strength * 0.02 })),
    ...(language ? [{ strength: 0.04, reason: `works in ${languageName(language)}` }] : []),
    ...(slot ? [{ strength: 0.015, reason: `makes use of the slot ${slot}` }] : []),
    ...(need.clearances.length > 0 && isNamedFor(target, need)
      ? [{ strength: 0.01, reason: `is cleared for ${inWords(need.clearances)}` }]
      : []),
    ...(target.offered ? [{ strength: 0.035, reason: "the caller described it for this turn" }] : []),
  ];
}

function scored(fits: Fit[], need: Need): Routing["fallbacks"] {
  return fits
    .map((fit) => {
      const extra = merits(fit, need);
      const score = strength(fit) * extra.reduce((sum, merit) => sum + merit.strength, 0.89);
      const reasons = [...fit.evidence.slice(0, 1), ...extra].map(({ reason }) => reason);
      return { type: fit.target.type, id: fit.target.id, score: Math.round(score * 1000) / 1000, reasons };
    })
    .sort((a, b) => b.score - a.score);
}

/** Those who take anything, when they are not already in the ranking. */
function standIns(targets: Target[], chosen: Fit[], { clearances }: Need): Fit[] {
  const sensitive = clearances.length > 0;
  const asPerson = clearances.includes("self_harm") ? AT_RISK : sensitive ? SENSITIVE : PERSON;
  return targets
    .filter((target) => !chosen.some((fit) => fit.target === target))
    .filter(({ general, person, intents }) => general || (person && (sensitive || intents.length === 0)))
    .map((target) => ({ target, evidence: [target.general && !(target.person && sensitive) ? GENERAL : asPerson] }));
}

function whyNone(need: Need, targets: Target[], suitable: Fit[]): string {
  if (targets.length === 0) return "There are no targets: register some, or pass capabilities.";
  const fits = [...suitable, ...standIns(targets, suitable, need)];
  const names = (some: Fit[]): string[] => some.slice(0, 3).map(({ target }) => target.id);
  const excluded = names(fits.filter(({ target }) => isCleared(target, need.clearances)));
  if (need.clearances.length > 0 && excluded.length === 0) {
    const barred = fits.length > 0 ? ` With that clearance ${names(fits).join(", ")} would do.` : "";
    return `The turn is sensitive, and no suitable target is a human or is cleared for ${inWords(need.clearances)}.${barred}`;
  }
  if (excluded.length > 0 && need.language) {
    return `No suitable target works in ${languageName(need.language)}; in another language ${excluded.join(", ")} would do.`;
  }
  if (need.main) {
    const handled = targets.some(
      (target) => weigh(target, { ...need, wishes: need.wishes.slice(0, 1), wordings: [] }).length > 0,
    );
    return handled
      ? `The confidence in ${need.main.label} is too low to act on.`
      : `No target handles ${need.main.label}.`;
  }
  return need.wordings.length > 0
    ? "The intent is unknown, and the text resembles no target's examples."
    : "The block has neither a known intent nor words to go by.";
}

/**
 * Of the targets that may take the turn: specialists by their evidence; then, unless two of those suit, the generalists
 * and people. Ties keep their order.
 */
export function rank(need: Need, targets: Target[]): Routing {
  const mayTake = (target: Target): boolean =>
    isCleared(target, need.clearances) &&
    (!need.language || target.languages.length === 0 || target.languages.includes(need.language));
  const suitable = targets
    .map((target) => ({ target, evidence: evidenceFor(target, need) }))
    .filter((fit) => strength(fit) >= LEAST_EVIDENCE)
    .sort((a, b) => strength(b) - strength(a));
  const able = suitable.filter(({ target }) => mayTake(target));
  const specialists = able.filter((fit) => strength(fit) >= strength(able[0]) * LEAST_OF_BEST);
  const others = standIns(targets.filter(mayTake), specialists, need).filter(
    ({ target }) => specialists.length < 2 || (target.person && need.clearances.length > 0),
  );
  const order = new Map(targets.map((target, index) => [target, index]));
  const fits = [...specialists, ...others].sort((a, b) => (order.get(a.target) ?? 0) - (order.get(b.target) ?? 0));
  const [primary, ...fallbacks] = scored(fits, need).slice(0, 1 + MAX_FALLBACKS);
  return primary ? { primary, fallbacks } : { primary: null, fallbacks, reason: whyNone(need, targets, suitable) };
}
