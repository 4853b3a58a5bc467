import { once } from "node:events";
import { expect, it } from "vitest";
import { openEditor, startServer, uri } from "./fixtures/editor.js";

const GOOD = "in n: Int\nout n";
const framed = (text: string, length = Buffer.byteLength(text)) => `Content-Length: ${length}\r\n\r\n${text}`;
const request = (id: number | string, method = "constellation/getCacheStats") =>
  JSON.stringify({ jsonrpc: "2.0", id, method });

async function raw() {
  const socket = await (await startServer()).connect();
  return async (...frames: string[]) => {
    for (const frame of frames) socket.send(frame);
    return String((await once(socket, "message"))[0]);
  };
}

it("replies in the client's style, counting bytes, and ignores empty frames", async () => {
  const exchange = await raw();
  expect(JSON.parse(await exchange("", " \r\n", request(1, "initialize"))).result.capabilities.textDocumentSync).toBe(
    1,
  );
  const reply = await exchange(framed(request("你好😀")));
  const body = reply.slice(reply.indexOf("{"));
  expect(reply).toBe(framed(body));
  expect(JSON.parse(body).id).toBe("你好😀");
  expect(await exchange(framed("", request(3).length), request(3))).toMatch(/^Content-Length.*"id":3/s);
  expect(JSON.parse(await exchange(request(4))).id).toBe(4);
});

it("answers what is malformed, and goes on", async () => {
  const exchange = await raw();
  for (const [frame, id, code] of [
    ["{", null, -32700],
    [framed(request(1), 500), null, -32700],
    ["Content-Length: many\r\n\r\n{}", null, -32700],
    ["null", null, -32600],
    [`[${request(1)}]`, null, -32600],
    ['{"id":7}', 7, -32600],
    [request(8, "no/such"), 8, -32601],
    [request(9, "textDocument/hover"), 9, -32602],
    ['{"id":10,"method":"constellation/executePipeline","params":{"uri":"a","inputs":[]}}', 10, -32602],
  ] as const) {
    const reply = await exchange(frame);
    expect(JSON.parse(reply.slice(reply.indexOf("{"))), frame).toMatchObject({ id, error: { code } });
  }
  expect(await exchange('{"method":"$/cancelRequest"}')).toContain("window/logMessage");
  expect(JSON.parse(await exchange(request(11))).result.success).toBe(true);
});

it("refuses requests after shutdown, and `exit` ends only that connection", async () => {
  const { client, socket, ask, connect } = await openEditor(GOOD);
  expect(await client.sendRequest("shutdown")).toBeNull();
  await expect(ask("getInputSchema")).rejects.toMatchObject({ code: -32600 });
  await client.sendNotification("exit");
  await once(socket, "close");
  const other = await connect();
  other.send(request(1));
  expect(String(await once(other, "message"))).toContain('"success":true');
});

it("tracks whole and ranged changes, and forgets a closed document", async () => {
  const { client, ask, diagnostics } = await openEditor("in n: Int\nm = Nope(n)\nout m");
  await expect.poll(() => diagnostics.get(uri)?.[0]?.code).toBe("E002");
  const range = { start: { line: 0, character: 6 }, end: { line: 0, character: 9 } };
  const contentChanges = [{ text: GOOD }, { range, text: "Float" }];
  await client.sendNotification("textDocument/didChange", { textDocument: { uri }, contentChanges });
  expect((await ask("getInputSchema")).inputs[0].type.name).toBe("Float");
  await client.sendNotification("textDocument/didClose", { textDocument: { uri } });
  expect(await ask("getInputSchema")).toMatchObject({ success: false, error: expect.stringContaining("not open") });
});

it("turns away a document that grows too large, and takes it back when it fits", async () => {
  const { client, ask, diagnostics } = await openEditor(GOOD);
  const change = (text: string) =>
    client.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: 2 },
      contentChanges: [{ text }],
    });
  await change(GOOD.padEnd(500_001));
  await expect.poll(() => diagnostics.get(uri)?.[0]?.message).toContain("500,000 characters");
  expect((await ask("getInputSchema")).success).toBe(false);
  await change(GOOD.padEnd(500_000));
  expect((await ask("getInputSchema")).success).toBe(true);
  await expect.poll(() => diagnostics.get(uri), { timeout: 5000 }).toEqual([]);
});

it.each([
  [100, GOOD, "100 open documents"],
  [4, GOOD.padEnd(500_000), "2,000,000 characters in all"],
])("turns away document %i more", async (count, text, limit) => {
  const { open, ask, diagnostics } = await openEditor(GOOD);
  for (let n = 1; n <= count; n++) await open(`file:///${n}.cst`, text);
  await expect.poll(() => diagnostics.get(`file:///${count}.cst`)?.[0]?.message, { timeout: 10_000 }).toContain(limit);
  expect((await ask("getInputSchema", { uri: `file:///${count - 1}.cst` })).success).toBe(true);
});
