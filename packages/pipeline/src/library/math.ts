import { ValueError } from "@earthcloud/pipeline-lang/runtime";
import type { Module } from "../modules/module.js";
import { builtIns, INT } from "./built-in.js";
import { exact } from "./exact.js";

type Operands = { a: number; b: number };

export const mathModules: Module[] = builtIns({ namespace: "math", tags: ["math"], published: true }, [
  {
    name: "Add",
    description: "Adds two integers",
    params: { a: INT, b: INT },
    returns: INT,
    run: ({ a, b }: Operands) => exact(a + b),
  },
  {
    name: "Divide",
    description: "Divides two integers, truncating toward zero",
    params: { a: INT, b: INT },
    returns: INT,
    run: ({ a, b }: Operands) => {
      if (b === 0) throw new ValueError("Division by zero");
      return exact((a - (a % b)) / b);
    },
  },
]);
