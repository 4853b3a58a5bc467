// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are programs, with interpolation of their own
import { PassThrough } from "node:stream";
import type { Signature } from "@earthcloud/pipeline-lang";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { registerFeatures } from "./index.js";
import { legend } from "./semantic-tokens.js";
import { Workspace } from "./workspace.js";

const text = { kind: "string" } as const;
const modules: Signature[] = [
  {
    name: "Shout",
    description: "Capitals, as `a<b` in <b>.",
    version: "1.0",
    tags: ["text", "loud"],
    params: [{ name: "text", type: text }],
    returns: text,
  },
];
const uri = "file:///a.cst";
const textDocument = { uri };
const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});

async function connect(source?: string) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  // Given bare streams, the library would end this process when they end.
  const server = createConnection(new StreamMessageReader(up), new StreamMessageWriter(down));
  const documents = new TextDocuments(TextDocument);
  const features = registerFeatures(server, documents, () => modules);
  documents.listen(server);
  server.listen();
  const client = createMessageConnection(down, up);
  const published: any[] = [];
  client.onNotification("textDocument/publishDiagnostics", (params) => void published.push(params));
  client.listen();
  onTestFinished(() => {
    for (const each of [features, server, client]) each.dispose();
  });
  const tell = (method: string, params: object) => client.sendNotification(`textDocument/${method}`, params);
  const ask = (method: string, params: object = {}) =>
    client.sendRequest<any>(`textDocument/${method}`, { textDocument, ...params });
  const askAt = (method: string, line: number, character: number, params = {}) =>
    ask(method, { position: { line, character }, ...params });
  if (source !== undefined)
    await tell("didOpen", { textDocument: { uri, languageId: "cst", version: 1, text: source } });
  return { client, documents, published, tell, ask, askAt };
}

const SOURCE = '# 日本語\r\nin who: String\r\nx = Shout("😀語 ${who}")\r\nout x';

test("diagnostics come on opening, once after a burst of changes, and empty on closing", async () => {
  const { published, tell, ask } = await connect('x = "😀" ;y = Shuot(x)\r\nout y');
  await vi.waitFor(() => expect(published).toHaveLength(1), 20_000);
  expect(published[0].diagnostics).toEqual([
    {
      range: range(0, 14, 19),
      severity: 1,
      code: "E002",
      source: "constellation-lang",
      message: "Undefined function: Shuot. Did you mean 'Shout'?",
    },
  ]);
  expect(await ask("codeAction", { range: range(0, 15, 15), context: { diagnostics: [] } })).toMatchObject([
    { kind: "quickfix", edit: { changes: { [uri]: [{ range: range(0, 14, 19), newText: "Shout" }] } } },
  ]);

  const change = (version: number, text: string) =>
    tell("didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
  await Promise.all([change(2, "x = ("), change(3, SOURCE)]);
  await vi.waitFor(() => expect(published).toHaveLength(2), 20_000);
  expect(published[1]).toEqual({ uri, version: 3, diagnostics: [] });

  await Promise.all([change(4, "x = ("), tell("didSave", { textDocument }), tell("didClose", { textDocument })]);
  await vi.waitFor(() => expect(published).toHaveLength(4), 20_000);
  expect(published.slice(2).map(({ diagnostics }) => diagnostics.length)).toEqual([1, 0]);
});

test("completion offers modules and keywords for a document that was never opened", async () => {
  const { askAt } = await connect();
  const { isIncomplete, items } = await askAt("completion", 3, 9);
  expect(isIncomplete).toBe(false);
  expect(items).toContainEqual(expect.objectContaining({ label: "Shout", kind: 3, detail: "v1.0" }));
  expect(items).toContainEqual(expect.objectContaining({ label: "out", kind: 14 }));
  expect(await askAt("hover", 0, 0)).toBeNull();
});

test("completion replaces the typed prefix, in a string that is not closed", async () => {
  const { askAt } = await connect('in r: Optional<{ name: String }>\r\nx = "😀 ${r.na\r\nout x');
  expect((await askAt("completion", 1, 14)).items).toMatchObject([
    {
      textEdit: { range: range(1, 12, 14), newText: "name" },
      additionalTextEdits: [{ range: range(1, 11, 11), newText: "?" }],
    },
  ]);
});

test("hover and signature help", async () => {
  const { askAt } = await connect(SOURCE);
  expect((await askAt("hover", 2, 5)).contents.value.split("\n\n")).toEqual([
    "**Shout** (v1.0)",
    "Capitals, as `a<b` in \\<b>.",
    "```constellation\nShout(text: String) -> String\n```",
    "**Tags:** text, loud",
  ]);
  expect(await askAt("hover", 2, 18)).toEqual({
    contents: { kind: "markdown", value: "```constellation\nin who: String\n```" },
    range: range(2, 17, 20),
  });
  expect(await askAt("hover", 3, 1)).toBeNull();
  expect(await askAt("signatureHelp", 2, 10)).toMatchObject({
    signatures: [{ label: "Shout(text: String) -> String" }],
    activeParameter: 0,
  });
});

test("semantic tokens count UTF-16 units and never span lines", async () => {
  const source = '# 語\r\nin n: Int\r\nx = trim("😀\r\n${n + 1}") with lazy';
  const { data } = await (await connect(source)).ask("semanticTokens/full");
  const seen = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    [line, column] = [line + data[at], data[at + 1] + (data[at] ? 0 : column)];
    const word = source.split("\r\n")[line]?.slice(column, column + data[at + 2]);
    seen.push(`${word} ${legend.tokenTypes[data[at + 3]]} ${data[at + 4] || ""}`.trim());
  }
  expect(seen.join(", ")).toBe(
    '# 語 comment, in keyword, n variable 7, Int type 8, x variable 7, = operator, trim function 8, "😀 string, ' +
      '${ operator, n variable 4, + operator, 1 number, } operator, " string, with keyword, lazy property',
  );
});

test("definition, references, symbols and rename agree on places", async () => {
  const { ask, askAt, client } = await connect(SOURCE);
  const [declared, used] = [range(1, 3, 6), range(2, 17, 20)];
  expect(await askAt("definition", 2, 20)).toEqual({ uri, range: declared });
  expect(await askAt("references", 1, 3, { context: { includeDeclaration: false } })).toEqual([{ uri, range: used }]);
  expect((await ask("documentSymbol")).map(({ name }: { name: string }) => name)).toEqual(["who", "x", "x"]);
  expect(await client.sendRequest("workspace/symbol", { query: "W" })).toMatchObject([
    { location: { range: declared } },
  ]);
  expect(await askAt("prepareRename", 2, 18)).toEqual({ range: used, placeholder: "who" });
  expect(await askAt("prepareRename", 0, 3)).toBeNull();
  expect(await askAt("rename", 1, 4, { newName: "name" })).toEqual({
    changes: { [uri]: [declared, used].map((range) => ({ range, newText: "name" })) },
  });
  await expect(askAt("rename", 1, 4, { newName: "x" })).rejects.toThrow("x is already a value, on line 3");
});

test("formatting follows the editor's indentation, and leaves a broken file alone", async () => {
  const source = 'x=[\r\n"😀"]';
  const edits = await (await connect(source)).ask("formatting", { options: { tabSize: 4, insertSpaces: false } });
  expect(TextDocument.applyEdits(TextDocument.create(uri, "", 0, source), edits)).toBe('x = [\r\n\t"😀"]\r\n');
  expect(await (await connect("x=[")).ask("formatting")).toEqual([]);
});

test("parameters of the wrong shape get -32602, and a place past the end is the end", async () => {
  const { ask, askAt } = await connect(SOURCE);
  await expect(ask("hover")).rejects.toMatchObject({ code: -32602, message: expect.stringContaining("position") });
  expect(await askAt("definition", 99, 99)).toEqual({ uri, range: range(2, 0, 1) });
});

test("a version is analysed once", async () => {
  const { documents, tell, askAt } = await connect(SOURCE);
  await askAt("hover", 0, 0);
  const workspace = new Workspace(documents, () => [...modules]);
  const { analysis } = workspace.get(uri);
  expect(workspace.get(uri).analysis).toBe(analysis);
  await tell("didChange", { textDocument: { uri, version: 2 }, contentChanges: [{ text: "" }] });
  await askAt("hover", 0, 0);
  expect(workspace.get(uri).analysis).not.toBe(analysis);
});
