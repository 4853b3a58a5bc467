// Proofs, pages, counts and start-up at 100,000 events and at a million. It needs 1.5 GB in the temporary folder.
// Usage: npm run bench -- trail/bench/reads
import { withPrograms } from "./built.js";

await withPrograms((run) => {
  run("fill", ["small.db", 100_000]);
  run("fill", ["large.db", 1_000_000]);
  console.table(run("reads", ["small.db", "large.db"]));
  console.table(run("counts", ["large.db"]));
});
