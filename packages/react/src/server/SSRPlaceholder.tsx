import type { ReactNode } from "react";
import { useIsClient } from "./useIsClient.js";

export interface SSRPlaceholderProps {
  width?: string | number;
  height?: string | number;
  className?: string;
  children?: ReactNode;
}

/**
 * Holds the place of something that only a browser can draw, and gives way to it once mounted.
 *
 * @example
 * <SSRPlaceholder height={200}><CanvasChart /></SSRPlaceholder>
 */
export function SSRPlaceholder({ width = "100%", height = 300, className, children }: SSRPlaceholderProps): ReactNode {
  if (useIsClient()) return children;
  const style = { width, height, background: "var(--glyph-ssr-placeholder-bg, #f0f0f0)" };
  return <div data-ssr-placeholder="" aria-hidden="true" className={className} style={style} />;
}
