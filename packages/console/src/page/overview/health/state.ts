import type { AgentStats } from "@earthcloud/client";

export type Part = AgentStats["providers"][number] & Partial<AgentStats["agents"][number]>;

export const TONES = {
  working: "success",
  untried: "neutral",
  cancelled: "warning",
  failing: "danger",
  open: "danger",
  disconnected: "danger",
} as const;

/** Only an answer counts as working: being configured or connected does not. */
export function stateOf({ connected, breaker_open, last }: Part): keyof typeof TONES {
  if (connected === false) return "disconnected";
  if (breaker_open) return "open";
  if (!last) return "untried";
  return ({ ok: "working", refused: "working", error: "failing", cancelled: "cancelled" } as const)[last.outcome];
}
