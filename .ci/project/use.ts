// A user's program that needs what an install could leave behind: models, workers, the console's page and types.
import assert from "node:assert/strict";
import { createHost } from "@earthcloud/app";
import { createClient } from "@earthcloud/client";
import { createEngine } from "@earthcloud/pipeline";
import { compile, createGlyphRuntime } from "@earthcloud/react";
import { run } from "effection";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

const host = await createHost();
const answer = await host.turn({ request: { turn: { text: "我的订单在哪里？", target_langs: ["en"] } } });
assert.match(answer.realization_result?.realizations[0]?.text ?? "", /order/i);

const { url, key } = await host.serve({ port: 0 });
const script = /src="(assets\/main[^"]+)"/.exec(await (await fetch(url)).text())?.[1];
assert.match((await fetch(`${url}/${script}`)).headers.get("content-type") ?? "", /javascript/);

const source = "in text: String\nloud = Uppercase(text)\nout loud";
const client = createClient({ url, token: key });
assert.deepEqual((await client.pipelines.run({ source, inputs: { text: "hi" } })).outputs, { loud: "HI" });
await host.close();

const inWorker = await run(() => createEngine().compileAside(source));
assert.ok(inWorker.pipeline, JSON.stringify(inWorker.diagnostics));

const { GlyphDocument } = createGlyphRuntime({});
const { ir } = compile("It ships **today**.");
assert.match(renderToStaticMarkup(createElement(GlyphDocument, { ir })), /<strong[^>]*>today/);

// Each of these is an error only if the types came along.
export const wrong = (): unknown[] => [
  // @ts-expect-error
  host.turn({ request: { turn: { text: 1 } } }),
  // @ts-expect-error
  client.turn({ request: { turn: { text: 1 } } }),
  // @ts-expect-error
  createEngine().compile(1),
  // @ts-expect-error
  compile(1),
];
