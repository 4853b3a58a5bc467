import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { loadSigningKey } from "../index.js";
import { scratch } from "../store/fixtures/scratch.js";

const seed = Buffer.from([...Array(32).keys()]);
const signer = (type = 1, id = "e900e827") =>
  `PRIVATE+KEY+example.org/trail+${id}+${Buffer.from([type, ...seed]).toString("base64")}`;
const PUBLIC = "AQOhB7/zzhC+HXDdGOdLwJln5NYwm6UNXx3chmQSVTG4";

test("makes a private file once, whose text also serves as the variable", () => {
  const { dir } = scratch();
  const file = join(dir, "home", "signing.key");
  const key = loadSigningKey({ file, key: "" });
  if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(loadSigningKey({ file }).verifierKey).toBe(key.verifierKey);
  const text = readFileSync(file, "utf8");
  expect(loadSigningKey({ file: join(dir, "unused"), key: text }).verifierKey).toBe(key.verifierKey);
  expect(readdirSync(dir, { recursive: true })).toHaveLength(2);
  expect(inspect(key)).not.toContain(text.trim().slice(-40));
});

test("without create, a missing key is named and nothing is made", () => {
  const { dir } = scratch();
  expect(() => loadSigningKey({ file: join(dir, "home", "k"), create: false })).toThrow(/no signing key at/);
  expect(readdirSync(dir)).toEqual([]);
});

test.each([signer(), seed.toString("hex"), seed.toString("base64"), seed.toString("base64url")])("reads %s", (text) => {
  const file = join(scratch().dir, "k");
  for (const encoding of ["utf8", "utf16le"] as const) {
    writeFileSync(file, `\ufeff${text}\r\n`, encoding);
    expect(loadSigningKey({ file }).verifierKey.slice(-44)).toBe(PUBLIC);
  }
});

test.each([
  ["hunter2", "is not a signing key"],
  [signer(2), "has key type 2"],
  [signer(1, "00000000"), "is damaged"],
  [signer().slice(0, -4), "is damaged"],
])("refuses %s without showing it", (key, why) => {
  const load = () => loadSigningKey({ file: "unused", key });
  expect(load).toThrow(`EARTHCLOUD_SIGNING_KEY ${why}`);
  expect(load).not.toThrow(key.slice(-7));
});
