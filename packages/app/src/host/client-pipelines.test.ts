import { createClient } from "@earthcloud/client";
import { afterAll, expect, it } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

const host = await createHost({ home: freshPath(), env: {} });
const { url, key } = await host.serve({ port: 0 });
afterAll(() => host.close());

const { pipelines } = createClient({ url, token: key });
const source = "in text: String\nloud = Uppercase(text)\nout loud";

it("follows a run from its first event to its last", async () => {
  await pipelines.compile({ source, name: "shout" });
  const executionId = crypto.randomUUID();
  const events = pipelines.follow({ executionId });
  await events.connected;
  expect((await pipelines.execute({ ref: "shout", inputs: { text: "a" }, executionId })).outputs).toEqual({
    loud: "A",
  });
  const types = [];
  for await (const { type } of events) types.push(type);
  expect(types).toEqual(["execution:start", "module:start", "module:complete", "execution:complete"]);
});

it("reaches the routes that no command uses", async () => {
  const { structuralHash } = await pipelines.compile({ source: "in a: Int\nout a" });
  expect(await pipelines.setAlias({ name: "a/b?", structuralHash })).toEqual({ name: "a/b?", structuralHash });
  expect(await pipelines.deletePipeline({ ref: "a/b?" })).toEqual({ deleted: true });
  expect((await pipelines.modules()).modules.map(({ name }) => name)).toContain("Uppercase");
  expect((await pipelines.publishedModules()).modules).toBeInstanceOf(Array);
  const [ns] = (await pipelines.namespaces()).namespaces;
  expect((await pipelines.namespace({ ns })).functions).not.toEqual([]);
  await expect(pipelines.invoke({ name: "Nothing", inputs: {} })).rejects.toMatchObject({
    code: "NotFound",
    message: expect.stringContaining("Nothing"),
  });
});

it("gives a compile error its diagnostics", async () => {
  const bad = { source: "out missing", name: "bad" };
  for (const method of ["compile", "run"])
    await expect(pipelines[method](bad)).rejects.toMatchObject({
      status: 400,
      code: "CompilationError",
      message: expect.stringContaining("missing"),
      body: { diagnostics: [{ line: 1 }] },
    });
});
