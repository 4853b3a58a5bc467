import type { InteractionEvent } from "../document/interaction.js";

/**
 * Delivers only the last event of each burst, `delay` milliseconds after it. Each block has a burst
 * of its own for each kind of event.
 *
 * @example
 * createGlyphRuntime({ onInteraction: debounceInteractions((event) => send(event), 500) });
 */
export function debounceInteractions(
  handler: (event: InteractionEvent) => void,
  delay = 300,
): (event: InteractionEvent) => void {
  const timers = new Map<string, ReturnType<typeof setTimeout>>();
  return (event) => {
    const key = JSON.stringify([event.blockId, event.kind]);
    const deliver = (): void => {
      timers.delete(key);
      handler(event);
    };
    clearTimeout(timers.get(key));
    timers.set(key, setTimeout(deliver, delay));
  };
}
