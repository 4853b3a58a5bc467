// Prints a page to open in a browser: npx tsx examples/react-conversation/main.ts > conversation.html
import { createHost } from "@earthcloud/app";
import { journal, workflow } from "@earthcloud/config";
import { page } from "./page.js";

const host = await createHost({
  config: workflow({ journal: journal.memory() }),
  targets: [
    {
      id: "agent:orders",
      intents: ["order_status"],
      handle: () => ({
        text: "Your order has **shipped**.\n\n- It left today.\n- It will arrive on Friday.",
        lang: "en",
      }),
    },
    { id: "human:support", handle: () => ({ text: "好的，我马上来帮您。", lang: "zh-CN" }) },
  ],
});

for (const text of ["Where is my order? I **need** it by tomorrow at 5pm.", "我想和人工客服说话。"]) {
  const turn = { text, target_langs: ["en", "zh-CN"] };
  await host.turn({ request: { trail_id: "desk", turn }, dispatch: true });
}

const { events } = await host.trail.export({ trail_id: "desk" });
console.log(page(events));
await host.close();
