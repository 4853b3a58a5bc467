import fc from "fast-check";
import { expect, test } from "vitest";
import { hashText } from "../tokens/hash.js";
import { addWeight, emptyWeights, packWeights } from "./pack.js";
import { recordAdding } from "./sums.js";
import { addRecord, findRecord } from "./table.js";

test("adding records together gives the scores of adding them one by one", () => {
  const list = emptyWeights();
  for (let size = 1; size <= 80; size++) {
    for (let label = 0; label < size; label++) addWeight(list, hashText(`f${size}`), label, Math.sin(size + label), 1);
  }
  const table = packWeights(list, 80, 10_000);
  const addRecords = recordAdding(table, 80);
  const property = fc.property(fc.array(fc.nat(90)), (sizes) => {
    const records = Int32Array.from(sizes, (size) => findRecord(table, hashText(`f${size}`)));
    const factors = Float64Array.from(sizes, (size) => size / 7);
    const [together, apart] = [new Float64Array(80), new Float64Array(80)];
    addRecords(records, factors, sizes.length, together);
    for (const [at, record] of records.entries()) if (record >= 0) addRecord(table, record, factors[at]!, apart);
    expect(Math.max(...together.map((score, label) => Math.abs(score - apart[label]!)))).toBeLessThan(1e-9);
  });
  fc.assert(property, { seed: 1 });
});
