import { useFormats } from "../../kit/index.js";
import { useMessages } from "../messages.js";

/** Languages are called by their names. Intents keep their own, which are what a developer searches for. */
export function useLabels(): Record<"language" | "intent", (name: string) => string> {
  const [text, formats] = [useMessages(), useFormats()];
  return {
    language: (name) => (name === "other" ? text.other : name === "und" ? text.undetermined : formats.language(name)),
    intent: (name) => (name === "other" ? text.other : name),
  };
}
