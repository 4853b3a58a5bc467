import { readFileSync } from "node:fs";
import { verifyExport } from "@earthcloud/trail/verify";
import { expect, it } from "vitest";

it("the specification's example verifies with its throwaway key", async () => {
  const file = JSON.parse(
    readFileSync(new URL("../../../../specs/trail/example-export.json", import.meta.url), "utf8"),
  );
  const key = "example.org/trail+e900e827+AQOhB7/zzhC+HXDdGOdLwJln5NYwm6UNXx3chmQSVTG4";
  expect(await verifyExport(file, key)).toMatchObject({ ok: true, events: 3, payloads: { checked: 1, erased: 1 } });
});
