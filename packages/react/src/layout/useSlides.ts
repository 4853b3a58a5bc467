import { useCallback, useContext, useEffect, useState } from "react";
import type { Block } from "../document/ir.js";
import { allBlocks } from "../document/walk.js";
import { type Reveal, StageContext } from "../references/stage.js";

const FIELDS = 'input, textarea, select, [contenteditable]:not([contenteditable="false"]), [role="textbox"]';
const PRESSED_BY_SPACE = 'button, summary, [role="button"]';

/** How many slides a key moves by: none if it was meant for something else. */
function stepOf(event: KeyboardEvent): number {
  if (event.defaultPrevented || event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return 0;
  const target = event.composedPath()[0] as Partial<HTMLElement> | undefined;
  if (target?.isContentEditable || target?.closest?.(FIELDS)) return 0;
  if (event.key === " ") return target?.closest?.(PRESSED_BY_SPACE) ? 0 : 1;
  if (event.key === "ArrowRight" || event.key === "ArrowDown") return 1;
  return event.key === "ArrowLeft" || event.key === "ArrowUp" ? -1 : 0;
}

/** The slide on show, which follows the keyboard and references to blocks on other slides. */
export function useSlides(blocks: Block[]): { index: number; move: (step: number) => void } {
  const stage = useContext(StageContext);
  const [slide, setSlide] = useState<{ index: number; onShown?: () => void }>({ index: 0 });
  const last = blocks.length - 1;

  const move = useCallback(
    (step: number) => setSlide(({ index }) => ({ index: Math.max(0, Math.min(Math.min(index, last) + step, last)) })),
    [last],
  );

  useEffect(() => {
    if (last < 0) return;
    const onKey = (event: KeyboardEvent): void => {
      const step = stepOf(event);
      if (step === 0) return;
      event.preventDefault();
      move(step);
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [move, last]);

  useEffect(() => {
    const reveal: Reveal = (blockId, onShown) => {
      const index = blocks.findIndex((block) => allBlocks([block]).some(({ id }) => id === blockId));
      if (index >= 0) setSlide({ index, onShown });
      return index >= 0;
    };
    stage?.reveals.add(reveal);
    return () => void stage?.reveals.delete(reveal);
  }, [stage, blocks]);

  useEffect(() => slide.onShown?.(), [slide]);

  return { index: Math.min(slide.index, last), move };
}
