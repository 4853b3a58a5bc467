import { expect, it } from "vitest";
import { markup, records, words } from "../../conversation/fixtures/index.js";
import { TurnCard } from "./turn-card.js";

it.each([
  [
    "order",
    /^User chatcard_875 order_status .*UTC .*我的订单.*English machine translation .*Reply from agent:orders .*Original reply · English/,
  ],
  ["refund", /Reply from human:support .*Failed agent:refunds: the ledger is closed/],
  ["arabic", /Arabic.*أيقظني.*No translation.*Routed to human:support/],
  ["masked", /personal data masked.*receipt to ?\*{15}.*canonical 把收据/],
  ["erased", /erased .*The event and its proof remain/],
  ["erasure", /^Erasure .*in 1 event was erased\. event evt_/],
  ["foreign", /^ticket\.closed .*room support outcome refunded ticket 4521/],
])("shows the %s record", (name, expected) => {
  expect(words(<TurnCard record={records[name]} />)).toMatch(expected);
});

it("prefers the reader's language, by script, and never repeats the speaker", () => {
  expect(words(<TurnCard record={records.alarm} lang="zh_Hant" />)).toContain("Chinese (Traditional)");
  expect(words(<TurnCard record={records.alarm} lang="en" />)).toContain("Chinese (Simplified)");
  const payload = { glyphir_block: records.order.payload.glyphir_block };
  expect(words(<TurnCard record={{ ...records.order, payload }} />)).not.toContain("canonical");
});

it("shows nothing of a payload that is marked erased", () => {
  expect(markup(<TurnCard record={{ ...records.order, erased: true }} />)).not.toMatch(/A10023|shipped/);
});

it("says when nobody answered, and puts its children last", () => {
  const payload = { ...records.alarm.payload, reply: { target: null, failures: [] } };
  expect(words(<TurnCard record={{ ...records.alarm, payload }}>Verified</TurnCard>)).toMatch(
    /Nobody answered\. Verified$/,
  );
});
