import type { Operation } from "effection";
import type { z } from "zod";

/** One route: the server and the OpenAPI document are both made from these. */
export interface Route<Input extends z.ZodObject = z.ZodObject> {
  method: "GET" | "POST" | "DELETE";
  /** With `{name}` for a parameter. */
  path: string;
  summary: string;
  /** The path's parameters together with the body of a POST, or the query of anything else. */
  input: Input;
  output: z.ZodType;
  run(input: z.output<Input>): Operation<unknown>;
}

export const route = <Input extends z.ZodObject>(definition: Route<Input>): Route => definition as unknown as Route;
