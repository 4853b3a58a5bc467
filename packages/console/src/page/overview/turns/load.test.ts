import { expect, it } from "vitest";
import { turnLoader } from "./load.js";

const { signal } = new AbortController();
const loaderOf = (counts, range?) => {
  const turns = async ({ source, range }) => {
    if (counts[source] instanceof Error) throw counts[source];
    return { turns: [counts[`${source} ${range}`] ?? 0] };
  };
  return turnLoader({ stats: { turns } } as never, range);
};

it("opens on the shortest range that has turns, unless one is given", async () => {
  const counts = { "trail day": 2, "trail week": 9 };
  expect(await loaderOf(counts)(signal)).toMatchObject({ range: "day", source: "trail" });
  expect(await loaderOf(counts, "hour")(signal)).toMatchObject({ range: "hour" });
});

it("settles on the source that first has more turns", async () => {
  const counts = {};
  const load = loaderOf(counts);
  expect(await load(signal)).toMatchObject({ range: "hour" });
  counts["host hour"] = 1;
  expect(await load(signal)).toMatchObject({ source: "host" });
  counts["trail hour"] = 5;
  expect(await load(signal)).toMatchObject({ source: "host" });
});

it("shows the host's turns when the trail is down", async () => {
  const trail = new Error("down");
  expect(await loaderOf({ trail })(signal)).toMatchObject({ source: "host", trailError: trail });
});
