import { run } from "effection";
import { expect, test } from "vitest";
import { loadSigningKey } from "../index.js";
import { prove } from "../log/prove.js";
import { Frontier } from "../tree/frontier.js";
import { eventHash, openCheckpoint, verifyConsistency, verifyInclusion } from "./index.js";

/** Made by `note` and `tlog` of golang.org/x/mod v0.44.0, with a throwaway key, over the leaves {"n":0} to {"n":12}. */
const go = {
  consistencyFrom7: [
    "twd0fosJ36rGfSxIXhIv1/ZKN3lC+V+dsHff086jEnM=",
    "Dwv2AWd3fDnKWyfUsPsdzTe4Q3ddiloXNxJrHElH21M=",
    "STQf3K/2C/2s56+5yBN1G7eE1gq1ZcK1/4hTV6BXToE=",
    "vQBwrL3GeaJM9EYVhBSD+/zBiroArk2+KgxUrybL2fo=",
    "wWCdTR4+KB3pKcHFqkav7nbFoIoQpSHI7ohFjDe/RRM=",
  ],
  inclusionOf9: [
    "RmjUnGPNAS0g1sQaxVGpSydcsEpnjmZDMfpz6kW4ZYg=",
    "ZosyhvvcD444mgws2+hK6htYl4DGW44t+vzDLMhlhzs=",
    "Oidliga4wYPvKatZljOlYWQhRtnYQphUlOwrKkuJobE=",
    "2qBeKRwYOgaXLVOhBG4Kx9UWpek8UxOUiPmKvQ7KYp0=",
  ],
  note: "example.org/go\n13\n3DUkVHBCDC2QW9YkuQcKk21u0f5XPNCLXMheyYaVZ9o=\n\n— example.org/go 7HSrv0B3JS/ivqW7DTwKzLI3INszmL/kUoC/Af6Vs+FQxMbOeSxOJdFNPPf2NE1b/wUM8TSwEZwfw4Qi9cV1k65wqgY=\n",
  rootOf7: "ju+6vaTwi1RItNuwTrHrzyzYa/Nn0cD+wyFIgqkbe54=",
  signer: "PRIVATE+KEY+example.org/go+ec74abbf+AQcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcH",
  verifier: "example.org/go+ec74abbf+AepKbGPinFIKvvVQexMuxfmVR3auvr57kkIe6mkURtIs",
};
const leaves = await Promise.all(Array.from({ length: 13 }, (_, n) => eventHash({ n })));

test("we accept Go's checkpoint and proofs", async () => {
  const tree = await openCheckpoint(go.note, go.verifier);
  expect(await verifyInclusion({ leaf: leaves[9]!, index: 9, tree, hashes: go.inclusionOf9 })).toBe(true);
  const earlier = { size: 7, root: go.rootOf7 };
  expect(await verifyConsistency({ earlier, later: tree, hashes: go.consistencyFrom7 })).toBe(true);
});

test("with Go's key we make the same bytes", async () => {
  const tree = new Frontier();
  const stored = new Map(leaves.map((leaf, index) => [index, { hashes: tree.push(leaf) }]));
  const snapshot: any = {
    *leaves() {
      return stored;
    },
  };
  const key = loadSigningKey({ file: "", key: go.signer });
  expect([key.verifierKey, key.checkpoint(13, tree.root)]).toEqual([go.verifier, go.note]);
  const hashes = async (claim) => (await run(() => prove(snapshot, claim, 13))).hashes;
  expect(await hashes({ kind: "inclusion", index: 9 })).toEqual(go.inclusionOf9);
  expect(await hashes({ kind: "consistency", from: 7 })).toEqual(go.consistencyFrom7);
});
