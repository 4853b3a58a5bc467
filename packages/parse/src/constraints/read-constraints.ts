import type { Constraints } from "@earthcloud/glyphir";

/** What a request asks of the answer's length, form and manner. `requestText` is without pasted text. */
export function readConstraints(_requestText: string, _lang: string): Constraints {
  return {};
}
