// Proofs, pages, counts and start-up at a million events, beside 100,000. It needs 1.5 GB in the temporary folder.
import { join } from "node:path";
import { run } from "effection";
import { scaled } from "../../../scripts/bench/measure.js";
import { scratchFolder } from "../../../scripts/bench/scratch.js";
import { reportCounts } from "./parts/counts.js";
import { fill } from "./parts/fill.js";
import { reportReads } from "./parts/reads.js";

// A smaller log has no full page of the rarest events.
const FEW = 100_000;
const folder = scratchFolder();
const [small, large] = [join(folder, "small.db"), join(folder, "large.db")];

await run(() => fill(small, FEW));
await run(() => fill(large, scaled(10 * FEW, FEW)));
await run(() => reportReads(small, large));
await run(() => reportCounts(large));
