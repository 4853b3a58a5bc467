import { type ReactNode, useEffect, useRef } from "react";

export interface ContainerMeasureProps {
  onMeasure: (width: number) => void;
  children?: ReactNode;
}

/**
 * Reports its width on mounting and whenever it is resized. Without a ResizeObserver, it reports
 * when the window is.
 *
 * @example
 * <ContainerMeasure onMeasure={setWidth}><Chart width={width} /></ContainerMeasure>
 */
export function ContainerMeasure({ onMeasure, children }: ContainerMeasureProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const report = useRef(onMeasure);
  useEffect(() => {
    report.current = onMeasure;
  });
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => report.current(element.clientWidth || element.getBoundingClientRect().width);
    measure();
    if (typeof ResizeObserver === "undefined") {
      window.addEventListener("resize", measure);
      return () => window.removeEventListener("resize", measure);
    }
    const observer = new ResizeObserver((entries) => {
      for (const entry of entries) report.current(entry.contentRect.width);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={ref} style={{ width: "100%" }}>
      {children}
    </div>
  );
}
