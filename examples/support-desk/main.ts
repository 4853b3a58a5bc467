// The same desk over HTTP: earthcloud serve --config examples/support-desk/earthcloud.config.ts
import { createHost } from "@earthcloud/app";

const host = await createHost({ config: `${import.meta.dirname}/earthcloud.config.ts` });

for (const text of ["Where is my order A10024?", "我的订单A10023到哪里了？", "我的订单A99999怎么还没发货？"]) {
  const request = { session_id: "desk", turn: { text, target_langs: ["en"] } };
  const { realization_result, reply } = await host.turn({ request, dispatch: true });
  console.log(
    `Customer: ${text}\n  for our staff: ${realization_result?.realizations[0]?.text}\n${reply?.target}: ${reply?.text}\n`,
  );
}

const { events = [] } = await host.trail.list({ of: "events", session_id: "desk" });
for (const { seq, lang, intent, dispatch } of events) {
  console.log(
    `${seq} ${lang} ${intent}: answered by ${dispatch?.answered}; failed: ${dispatch?.failed.join() || "nobody"}`,
  );
}
await host.close();
