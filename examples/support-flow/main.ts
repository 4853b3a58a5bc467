// One turn from the command line, in this folder:
//   earthcloud pipeline run support.cst --config earthcloud.config.ts --input text="我的订单到哪里了？"
import { readFileSync } from "node:fs";
import { createHost } from "@earthcloud/app";
import { startStandIn } from "./stand-in.js";

// Set EARTHCLOUD_LIBRETRANSLATE_URL to use a real server.
const standIn = process.env.EARTHCLOUD_LIBRETRANSLATE_URL ? undefined : await startStandIn();
if (standIn) process.env.EARTHCLOUD_LIBRETRANSLATE_URL = standIn.url;

const source = readFileSync(`${import.meta.dirname}/support.cst`, "utf8");
const host = await createHost({ config: `${import.meta.dirname}/earthcloud.config.ts` });

async function talk(text: string, orderNumber?: string): Promise<void> {
  console.log(`Customer: ${text}`);
  let result = await host.pipelines.run({ source, inputs: { text } });
  if (result.suspension) {
    console.log(`Desk: ${result.outputs.question}\nCustomer: ${orderNumber}`);
    result = await host.pipelines.resume({ source, suspension: result.suspension, additionalInputs: { orderNumber } });
  }
  if (!result.success) throw new Error(result.error);
  console.log(`Desk (${result.outputs.intent}): ${result.outputs.answer}\n`);
}

try {
  await talk("Where is my order A10024?");
  await talk("我的订单到哪里了？", "A10023");
  // The same answer again, which comes from the cache.
  await talk("我的订单A10023到哪里了？");
  // The stand-in fails on this answer, so the offline model translates it.
  await talk("我要退款，订单号是A10024");
  await talk("I want to talk to a person");
  if (standIn) console.log(`The provider was asked for: ${standIn.asked.join(" | ")}`);
} finally {
  await host.close();
  standIn?.close();
}
