import { run } from "effection";
import { expect, test } from "vitest";
import { z } from "zod";
import { createEngine, defineModule } from "../index.js";

test("resumes after a call whose open record held an explicit null", async () => {
  const Pick = defineModule({
    name: "Pick",
    description: "Picks nothing.",
    input: z.void(),
    output: z.looseObject({ primary: z.string().nullable() }),
    run: () => ({ primary: null }),
  });
  const engine = createEngine({ modules: [Pick] });
  const pipeline = engine.compile("in n: Int\npicked = Pick()\nout picked\nout n").pipeline!;
  const { suspension } = await run(() => engine.run(pipeline, {}));
  const stored = JSON.parse(JSON.stringify(suspension));
  const { outputs } = await run(() => engine.resume(pipeline, stored, { additionalInputs: { n: 1 } }));
  expect(outputs).toEqual({ picked: { primary: null }, n: 1 });
});
