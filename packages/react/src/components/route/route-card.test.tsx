import { expect, it } from "vitest";
import { records, words } from "../../conversation/fixtures/index.js";
import { RouteCard } from "./route-card.js";

it("shows the primary and then the fallbacks, each with its reasons", () => {
  expect(words(<RouteCard routing={records.order.payload.routing} />)).toMatch(
    /^agent:orders agent Score 0.88 handles the intent order_status .* Fallbacks, in order human:support human/,
  );
});

it("says why there is no primary", () => {
  const routing = { primary: null, fallbacks: [], reason: "No target handles it." };
  expect(words(<RouteCard routing={routing} />)).toBe("No suitable target No target handles it.");
});
