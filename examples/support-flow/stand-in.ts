import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

const CHINESE = new Map([
  ["What is your order number?", "请问您的订单号是多少？"],
  ["Your order has shipped.", "您的订单已发货。"],
  ["Your order is being packed.", "您的订单正在打包。"],
]);

export interface StandIn {
  url: string;
  /** The sentences that it was asked for. */
  asked: string[];
  close(): void;
}

/** Speaks LibreTranslate's API. It knows three sentences, and answers any other with an error. */
export async function startStandIn(): Promise<StandIn> {
  const asked: string[] = [];
  const server = createServer(async (request, response) => {
    response.setHeader("content-type", "application/json");
    if (request.method === "GET") return response.end(JSON.stringify([{ code: "en", targets: ["zh-Hans"] }]));
    const { q } = (await json(request)) as { q: string[] };
    asked.push(...q);
    const translatedText = q.map((sentence) => CHINESE.get(sentence));
    response.statusCode = translatedText.every(Boolean) ? 200 : 400;
    response.end(JSON.stringify(response.statusCode === 200 ? { translatedText } : { error: "Unknown sentence" }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, asked, close: () => server.close() };
}
