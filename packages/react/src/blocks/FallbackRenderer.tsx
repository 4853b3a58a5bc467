import type { ReactNode } from "react";
import type { Block } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import { token } from "../theme/token.js";
import { Notice } from "./Notice.js";

/** The most characters of data that a placeholder shows. */
const MAX_SHOWN = 20_000;

function describe(data: unknown): string {
  try {
    const json = JSON.stringify(data, null, 2) ?? "";
    return json.length > MAX_SHOWN ? `${json.slice(0, MAX_SHOWN)}\n… ${json.length - MAX_SHOWN} more characters` : json;
  } catch {
    return "Its data cannot be written as JSON.";
  }
}

/**
 * Stands for a block that nothing renders: it names the type and shows the data.
 *
 * @example
 * <FallbackRenderer block={block} />
 */
export function FallbackRenderer({ block }: { block: Block }): ReactNode {
  return (
    <Notice>
      Unknown block type: <strong>{textOf(block.type)}</strong>
      <pre style={{ margin: "0.5rem 0 0", fontFamily: token("font-mono"), whiteSpace: "pre-wrap" }}>
        {describe(block.data)}
      </pre>
    </Notice>
  );
}
