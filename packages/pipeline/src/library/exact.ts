import { ValueError } from "@earthcloud/pipeline-lang/runtime";

/** Refuses an Int result that would have to be rounded. */
export function exact(result: number): number {
  if (Number.isSafeInteger(result)) return result + 0;
  throw new ValueError("Integer overflow: the result is outside the safe integers (±9,007,199,254,740,991)");
}
