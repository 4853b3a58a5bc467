import { useCallback, useState } from "react";
import type { ContainerContext, ContainerTier } from "../registry/definition.js";

const STANDARD_FROM = 500;
const WIDE_FROM = 900;
/** About a scrollbar's width, so that one coming and going does not flip the tier. */
const SLACK = 16;

export const UNMEASURED: ContainerContext = { width: 0, tier: "wide" };

/**
 * The tier of a width: `standard` from 500 px and `wide` from 900. A shrinking container keeps its
 * tier for 16 px more. A width of 0 has not been measured, and is `wide`.
 *
 * @example
 * resolveTier(890, "wide"); // "wide"
 * resolveTier(890, "standard"); // "standard"
 */
export function resolveTier(width: number, previous: ContainerTier): ContainerTier {
  if (width === 0 || width >= WIDE_FROM - (previous === "wide" ? SLACK : 0)) return "wide";
  const wasRoomier = previous === "wide" || previous === "standard";
  return width >= STANDARD_FROM - (wasRoomier ? SLACK : 0) ? "standard" : "compact";
}

/** A container, and the function that tells it a new width. */
export function useContainer(): [ContainerContext, (width: number) => void] {
  const [container, setContainer] = useState(UNMEASURED);
  const onMeasure = useCallback((width: number) => {
    setContainer((last) => (last.width === width ? last : { width, tier: resolveTier(width, last.tier) }));
  }, []);
  return [container, onMeasure];
}
