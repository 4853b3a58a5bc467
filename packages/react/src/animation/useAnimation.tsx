import { createContext, type ReactNode, useContext, useMemo } from "react";

export interface AnimationState {
  enabled: boolean;
  /** In milliseconds. */
  duration: number;
  easing: string;
  /** Milliseconds between one block's entrance and the next one's. */
  staggerDelay: number;
}

export type AnimationConfig = Partial<AnimationState>;

const AnimationContext = /* @__PURE__ */ createContext<AnimationState>({
  enabled: true,
  duration: 300,
  easing: "ease-out",
  staggerDelay: 50,
});

/**
 * The document's animation settings.
 *
 * @example
 * const { enabled, duration } = useAnimation(); // true and 300 by default
 */
export function useAnimation(): AnimationState {
  return useContext(AnimationContext);
}

/** Changes the settings that `config` names, and inherits the rest. */
export function AnimationProvider({ config, children }: { config?: AnimationConfig; children: ReactNode }): ReactNode {
  const outer = useAnimation();
  const {
    enabled = outer.enabled,
    duration = outer.duration,
    easing = outer.easing,
    staggerDelay = outer.staggerDelay,
  } = config ?? {};
  const state = useMemo(() => ({ enabled, duration, easing, staggerDelay }), [enabled, duration, easing, staggerDelay]);
  return <AnimationContext.Provider value={state}>{children}</AnimationContext.Provider>;
}
