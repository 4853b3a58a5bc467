import { createHash } from "node:crypto";
import { run } from "effection";
import fc from "fast-check";
import { expect, test } from "vitest";
import { signingKey } from "../keys/signing-key.js";
import { prove } from "../log/prove.js";
import { testKey } from "../testing/index.js";
import { Frontier } from "../tree/frontier.js";
import { eventHash, openCheckpoint, verifyConsistency, verifyInclusion } from "./index.js";
import { inclusionRanges } from "./shape.js";

const sha = (...parts) => createHash("sha256").update(Buffer.concat(parts)).digest();
const leafOf = (data) => sha(Buffer.of(0), data).toString("base64");

/** RFC 9162's definition, with nothing shared with the code under test. */
function treeHash(data: Buffer[]) {
  if (data.length === 1) return sha(Buffer.of(0), data[0]);
  const k = 2 ** Math.ceil(Math.log2(data.length) - 1);
  return sha(Buffer.of(1), treeHash(data.slice(0, k)), treeHash(data.slice(k)));
}
const rootOf = (data, start, end) => treeHash(data.slice(start, end)).toString("base64");

function logOf(data: Buffer[]) {
  const tree = new Frontier();
  const leaves = new Map(data.map((item, index) => [index, { hashes: tree.push(leafOf(item)) }]));
  const snapshot: any = {
    *leaves() {
      return leaves;
    },
  };
  return { tree, prove: (input) => run(() => prove(snapshot, input, data.length)) };
}

const reference = [
  "",
  "00",
  "10",
  "2021",
  "3031",
  "40414243",
  "5051525354555657",
  "606162636465666768696a6b6c6d6e6f",
].map((hex) => Buffer.from(hex, "hex"));
const VERIFIER = "example.org/trail+e900e827+AQOhB7/zzhC+HXDdGOdLwJln5NYwm6UNXx3chmQSVTG4";
const ROOT = "XcnaeacGWamtVZy3Ad7ZoqudgjqtL0lgz+Nw7/RgQyg=";
const NOTE = `example.org/trail\n8\n${ROOT}\n\n— example.org/trail 6QDoJ8G11BuSc/P3dclEiOsbEu2BP1UMmlPS79qkQdM4H423VeETNNpAImTeLeCf6aypuGouryGgFIgDmSTxTR0IuAY=\n`;

test.each([
  [0, "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"],
  [1, "6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d"],
  [2, "fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125"],
  [3, "aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77"],
  [6, "76e67dadbcdf1e10e1b74ddc608abd2f98dfb16fbce75277b5232a127f2087ef"],
  [7, "ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c"],
  [8, "5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328"],
])("the reference root of %i leaves", (size, root) => {
  expect(Buffer.from(logOf(reference.slice(0, size)).tree.root, "base64").toString("hex")).toBe(root);
});

test("the reference proofs", async () => {
  const log = logOf(reference);
  const above = [rootOf(reference, 6, 8), rootOf(reference, 0, 4)];
  expect((await log.prove({ kind: "inclusion", index: 5 })).hashes).toEqual([rootOf(reference, 4, 5), ...above]);
  expect((await log.prove({ kind: "consistency", from: 6 })).hashes).toEqual([rootOf(reference, 4, 6), ...above]);
});

test("a leaf is the event in RFC 8785 JSON", async () => {
  expect(await eventHash({ b: [1.0, 1e21], a: "é\n" })).toBe(leafOf(Buffer.from('{"a":"é\\n","b":[1,1e+21]}')));
});

test("proofs hold, and fail when any part is altered", () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 70 }), fc.nat(), async (size, pick) => {
      const data = Array.from({ length: size }, (_, n) => Buffer.of(n));
      const [log, index, wrong] = [logOf(data), pick % size, leafOf(Buffer.from("wrong"))];
      const tree = { size, root: rootOf(data, 0, size) };
      const altered = (hashes) =>
        [[...hashes, wrong], ...hashes.flatMap((_, at) => [hashes.with(at, wrong), hashes.toSpliced(at, 1)])].map(
          (other) => ({ hashes: other }),
        );

      const inclusion = { leaf: leafOf(data[index]), index, ...(await log.prove({ kind: "inclusion", index })), tree };
      expect(await verifyInclusion(inclusion)).toBe(true);
      for (const change of [
        ...altered(inclusion.hashes),
        ...[index + 1, index - 1, index + 0.5, size].map((other) => ({ index: other })),
        { leaf: wrong },
        { leaf: "!" },
        { tree: { size, root: wrong } },
      ]) {
        expect(await verifyInclusion({ ...inclusion, ...change })).toBe(false);
      }

      const earlier = { size: index + 1, root: rootOf(data, 0, index + 1) };
      const consistency = { earlier, later: tree, ...(await log.prove({ kind: "consistency", from: index + 1 })) };
      expect(await verifyConsistency(consistency)).toBe(true);
      for (const change of [
        ...altered(consistency.hashes),
        ...[0, size + 1].map((other) => ({ earlier: { ...earlier, size: other } })),
        { earlier: { ...earlier, root: wrong } },
        { later: { size, root: wrong } },
      ]) {
        expect(await verifyConsistency({ ...consistency, ...change })).toBe(false);
      }
    }),
    { seed: 1, numRuns: 60 },
  ));

test("sizes past 32 bits keep their shape", () => {
  expect(inclusionRanges(2 ** 40, 2 ** 40 + 1)).toEqual([[0, 2 ** 40]]);
});

test("the reference checkpoint is what we sign, and opens among other signatures", async () => {
  expect([testKey.verifierKey, testKey.checkpoint(8, ROOT)]).toEqual([VERIFIER, NOTE]);
  const witness = (n) => signingKey(Buffer.alloc(32, n)).checkpoint(8, ROOT).split("\n\n")[1];
  const cosigned = NOTE + Array.from({ length: 15 }, (_, n) => witness(n)).join("");
  expect(await openCheckpoint(cosigned, VERIFIER)).toEqual({ origin: "example.org/trail", size: 8, root: ROOT });
});

test.each([
  ["is false", NOTE.replace("\n8\n", "\n7\n"), VERIFIER],
  ["is false", NOTE + NOTE.split("\n\n")[1]!.replace("G11B", "G11C"), VERIFIER],
  ["is not signed by", signingKey(Buffer.alloc(32), "example.org/trail").checkpoint(8, ROOT), VERIFIER],
  ["not a signed note", NOTE.trimEnd(), VERIFIER],
  ["not a signed note", NOTE.replaceAll("\n", "\r\n"), VERIFIER],
  ["malformed", `${NOTE}- nobody\n`, VERIFIER],
  ["not a checkpoint", testKey.checkpoint("08" as any, ROOT), VERIFIER],
  ["verifier key", NOTE, VERIFIER.replace("e900", "e901")],
])("refuses a checkpoint: %s", (message, note, key) => expect(openCheckpoint(note, key)).rejects.toThrow(message));
