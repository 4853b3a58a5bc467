// The time and peak memory of verifying a log, and of verifying it again when it is ten times as long.
// Usage: npm run bench -- trail/bench/verify [EVENTS]
import { withPrograms } from "./built.js";

const events = Number(process.argv[2] ?? 1_000_000);
await withPrograms((run) => {
  const verified = (size: number): object => {
    run("grow", ["trail.db", size]);
    return run("verify", ["trail.db"]);
  };
  console.table([Math.ceil(events / 10), events].map(verified));
});
