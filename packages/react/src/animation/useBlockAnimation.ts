import { type CSSProperties, type RefObject, useEffect, useRef, useState } from "react";
import { useIsClient } from "../server/useIsClient.js";
import { useReducedMotion } from "./reduced-motion.js";
import { useAnimation } from "./useAnimation.js";

export interface BlockAnimation {
  ref: RefObject<HTMLDivElement | null>;
  style: CSSProperties;
  isVisible: boolean;
}

/**
 * Fades an element in, `index × staggerDelay` after a tenth of it first comes into view.
 *
 * Nothing is hidden if animation is off, the reader prefers reduced motion or there is no
 * IntersectionObserver. What a server rendered is already being read, so it stays visible too.
 *
 * @example
 * const { ref, style } = useBlockAnimation(index);
 * return <div ref={ref} style={style}>{children}</div>;
 */
export function useBlockAnimation(index = 0): BlockAnimation {
  const { enabled, duration, easing, staggerDelay } = useAnimation();
  const ref = useRef<HTMLDivElement>(null);
  const reduced = useReducedMotion();
  const isClient = useIsClient();
  const wanted = enabled && !reduced && isClient && typeof IntersectionObserver !== "undefined";
  const [beganHidden] = useState(wanted);
  const [seen, setSeen] = useState(false);
  const animates = wanted && beganHidden;

  useEffect(() => {
    const element = ref.current;
    if (animates && !seen && element) return whenSeen(element, () => setSeen(true));
  }, [animates, seen]);

  if (!animates) return { ref, style: {}, isVisible: true };
  const timing = `${duration}ms ${easing} ${index * staggerDelay}ms`;
  const style = {
    opacity: seen ? 1 : 0,
    transform: seen ? "none" : "translateY(10px)",
    transition: `opacity ${timing}, transform ${timing}`,
  };
  return { ref, style, isVisible: seen };
}

/** Calls `show` when the element comes into view or the page is printed. Returns how to stop. */
function whenSeen(element: HTMLElement, show: () => void): () => void {
  // A tenth of a very tall element may never fit in view.
  const threshold = element.offsetHeight > window.innerHeight ? 0 : 0.1;
  const observer = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) show();
    },
    { threshold },
  );
  const print = (): void => {
    // Printing waits for neither a render nor a transition.
    Object.assign(element.style, { transition: "none", opacity: "1", transform: "none" });
    show();
  };
  observer.observe(element);
  window.addEventListener("beforeprint", print);
  return () => {
    observer.disconnect();
    window.removeEventListener("beforeprint", print);
  };
}
