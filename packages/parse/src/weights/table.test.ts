import { expect, test } from "vitest";
import { hashText } from "../tokens/hash.js";
import { addWeight, emptyWeights, packWeights } from "./pack.js";
import { addRecord, findRecord, MAX_LABELS, rarityAt } from "./table.js";

test.each([2, 80, MAX_LABELS])("with %i labels, every weight comes back to within half a unit", (labels) => {
  const list = emptyWeights();
  const features = Array.from({ length: 40 }, (_, at) => hashText(`feature ${at}`));
  const weight = (at: number, label: number) => (label % 2 ? -1 : 1) * (1 + Math.sin(at + label) / 2);
  for (const [at, feature] of features.entries()) {
    for (let label = 0; label < labels; label++) addWeight(list, feature, label, weight(at, label), 1);
  }
  const table = packWeights(list, labels, Infinity, (feature) => features.indexOf(feature) % 32);
  for (const [at, feature] of features.entries()) {
    const scores = new Float64Array(labels);
    addRecord(table, findRecord(table, feature), 1, scores);
    const worst = Math.max(...scores.map((score, label) => Math.abs(score - weight(at, label))));
    expect(worst).toBeLessThanOrEqual(table.scale / 2);
    expect(rarityAt(table, findRecord(table, feature))).toBe(at % 32);
  }
  expect(findRecord(table, hashText("absent"))).toBe(-1);
});

test("only the weights of greatest worth are kept", () => {
  const list = emptyWeights();
  for (const worth of [1, 3, 2]) addWeight(list, hashText(`${worth}`), 0, 1, worth);
  const table = packWeights(list, 2, 2);
  expect(["1", "2", "3"].map((name) => findRecord(table, hashText(name)) >= 0)).toEqual([false, true, true]);
});
