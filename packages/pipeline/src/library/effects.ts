import type { Module, ModuleContext } from "../modules/module.js";
import { builtIns, STRING } from "./built-in.js";

/** The parts of the standard library that are not pure, and so are modules. */
export const effectModules: Module[] = [
  ...builtIns({ namespace: "stdlib.debug", tags: ["stdlib", "debug"] }, [
    {
      name: "log",
      description: "Logs a message and returns it",
      params: { message: STRING },
      returns: STRING,
      run: ({ message }: { message: string }, context: ModuleContext) => {
        context.log({ level: "info", message });
        return message;
      },
    },
  ]),
  ...builtIns({ namespace: "stdlib", tags: ["stdlib"] }, [
    {
      name: "now",
      description: "The current time in UTC, in ISO 8601",
      params: {},
      returns: STRING,
      run: () => new Date().toISOString(),
    },
  ]),
];
