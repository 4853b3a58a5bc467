import { agent, implementAgent, operation } from "@earthcloud/agent";
import { z } from "zod";

const CUSTOMERS = new Map([
  ["c-7", { name: "Example Lighting", tier: "gold" }],
  ["c-8", { name: "Example Books", tier: "standard" }],
]);

const RATES = new Map([
  ["DE", { perKilo: 2, days: 2 }],
  ["CN", { perKilo: 9, days: 8 }],
]);

/** Each operation is a module, whose type in a pipeline comes from these schemas. */
const Shop = agent("shop", {
  FetchCustomer: operation({
    input: z.object({ customerId: z.string() }),
    output: z.object({ name: z.string(), tier: z.string() }),
  }),
  EstimateShipping: operation({
    input: z.object({ country: z.string(), grams: z.int() }),
    output: z.object({ cost: z.number(), days: z.int() }),
  }),
});

export default implementAgent(Shop, {
  *FetchCustomer({ customerId }) {
    const customer = CUSTOMERS.get(customerId);
    if (!customer) throw new Error(`There is no customer ${customerId}.`);
    return customer;
  },
  *EstimateShipping({ country, grams }) {
    const rate = RATES.get(country);
    if (!rate) throw new Error(`There is no rate for ${country}.`);
    return { cost: rate.perKilo * Math.ceil(grams / 1000), days: rate.days };
  },
});
