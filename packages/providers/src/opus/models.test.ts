import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "effection";
import { expect, it, onTestFinished } from "vitest";
import { serve } from "../fixtures/server.js";
import { findOpusModels, pullOpusModel } from "../index.js";

const WEIGHTS = "weights ".repeat(1000);

/** Answers as the hub does: large files by a redirect with their SHA-256, small ones with git's hash. */
async function hub(fault?: "cut" | "corrupt") {
  const folder = mkdtempSync(join(tmpdir(), "opus-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { url, seen } = await serve(({ path, headers }, response) => {
    if (path === "/storage") {
      const from = Number(/\d+/.exec(headers.range ?? "0"));
      if (fault === "cut" && from === 0)
        return void response.writeHead(200).write(WEIGHTS.slice(0, 3000), () => response.end());
      return response
        .writeHead(from ? 206 : 200)
        .end((fault === "corrupt" ? WEIGHTS.toUpperCase() : WEIGHTS).slice(from));
    }
    if (!path.startsWith("/Xenova/opus-mt-en-de/resolve/main/")) return response.writeHead(401).end();
    const linked = {
      location: "/storage",
      "x-linked-size": WEIGHTS.length,
      "x-linked-etag": `"${createHash("sha256").update(WEIGHTS).digest("hex")}"`,
    };
    if (path.endsWith(".onnx")) return response.writeHead(302, linked).end();
    return response
      .writeHead(200, { "content-length": 2, etag: `"${createHash("sha1").update("blob 2\0{}").digest("hex")}"` })
      .end("{}");
  });
  const progress: number[] = [];
  const pull = (pair: string) =>
    run(() => pullOpusModel(pair, { folder, mirror: url, onProgress: (done) => progress.push(done) }));
  return { folder, seen, progress, pull };
}

it("resumes a download that is cut, and fetches nothing that it has", async () => {
  const { folder, seen, progress, pull } = await hub("cut");
  const model = await pull("en-de");
  expect(readFileSync(join(model.directory, "onnx/encoder_model_quantized.onnx"), "utf8")).toBe(WEIGHTS);
  expect([findOpusModels(folder), progress.at(-1)]).toEqual([[model], 1]);
  expect(seen.some(({ headers }) => headers.range === "bytes=3000-")).toBe(true);
  seen.length = 0;
  await pull("en-de");
  expect(seen.filter(({ method }) => method === "GET")).toEqual([]);
});

it("installs nothing whose checksum is wrong", async () => {
  const { folder, pull } = await hub("corrupt");
  await expect(pull("en-de")).rejects.toThrow("checksum is wrong");
  expect(findOpusModels(folder)).toEqual([]);
});

it("names a pair that is none, or has no model", async () => {
  const { pull } = await hub();
  await expect(pull("../x")).rejects.toThrow("not a pair");
  await expect(pull("en-fr")).rejects.toThrow("no such model");
});
