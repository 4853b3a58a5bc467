import { type FunctionInfo, functionInfo } from "./describe.js";
import type { Program } from "./program.js";

const OPENERS = new Set(["(", "[", "{", "${"]);
const CLOSERS = new Set([")", "]", "}", "}$"]);

/** The innermost call whose arguments an offset is among, closed or not, and which argument that is, from 0. */
export function enclosingCall(program: Program, offset: number): (FunctionInfo & { argument: number }) | undefined {
  const first = program.indexAt(program.declarationAt(offset - 1)?.span.start ?? 0);
  let [depth, argument] = [0, 0];
  for (let at = program.indexAt(offset) - 1; at >= first; at--) {
    const [before, kind = "", after] = [program.tokens[at - 1], program.tokens[at]?.kind, program.tokens[at + 1]];
    if (CLOSERS.has(kind)) depth++;
    else if (depth > 0) depth -= OPENERS.has(kind) ? 1 : 0;
    else if (kind === ",") argument += after && program.mentions.get(after.start)?.role === "option" ? 0 : 1;
    else if (OPENERS.has(kind)) {
      const role = before && program.mentions.get(before.start)?.role;
      const target = kind === "(" && before && role !== "operator" ? program.targetOf(before) : undefined;
      if (target && "about" in target) return { ...functionInfo(target), argument };
      if (role === "function") return undefined;
      argument = 0;
    }
  }
  return undefined;
}
