import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { consoleDirectory } from "./index.js";

const read = (path: string) => readFileSync(join(consoleDirectory, path), "utf8");
const html = read("index.html");
const named = [...html.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => path!);

it("keeps the first load under 200 kB gzipped", () => {
  expect(named.filter((path) => /\/main-\w+\.(js|css)$/.test(path))).toHaveLength(2);
  const bytes = [html, ...named.map(read)].reduce((sum, text) => sum + gzipSync(text).length, 0);
  expect(bytes).toBeLessThan(200_000);
});

it("names in the HTML every script that the first screen imports", () => {
  const imported = named.flatMap((path) => [...read(path).matchAll(/(?:from|import)"\.\/([^"]+)"/g)]);
  expect(imported).not.toEqual([]);
  for (const [, file] of imported) expect(named).toContain(`assets/${file}`);
});

it("has a hash in the name of every asset, since browsers keep them for a year", () => {
  for (const file of readdirSync(join(consoleDirectory, "assets"))) expect(file).toMatch(/-[A-Z0-9]{8}\.(js|css)$/);
});

it("carries the licences of the libraries inside it", () => {
  expect(read("licenses.txt")).toMatch(/^react-dom [\d.]+ \(MIT\)\n\nMIT License/m);
});
