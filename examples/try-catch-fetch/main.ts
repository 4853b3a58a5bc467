// The same against a service of yours:
//   earthcloud pipeline run stock.pipeline.json --input warehouse=http://127.0.0.1:3000 --input sku=lamp
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createHost } from "@earthcloud/app";

const server = createServer((request, response) => {
  const found = request.url === "/stock?sku=lamp";
  response.writeHead(found ? 200 : 404, { "content-type": "application/json" });
  response.end(JSON.stringify(found ? { sku: "lamp", shelves: [{ units: 4 }, { units: 7 }] } : { error: "unknown" }));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;

const source = readFileSync(`${import.meta.dirname}/stock.pipeline.json`, "utf8");
// A host's pipelines reach only the addresses listed here.
const host = await createHost({ pipelines: { allowedHosts: [address] } });
try {
  for (const sku of ["lamp", "piano"]) {
    const { outputs, stages = [] } = await host.pipelines.run({
      source,
      inputs: { warehouse: `http://${address}`, sku },
    });
    console.log(JSON.stringify(outputs));
    for (const { id, status, error } of stages) console.log(`  ${id}: ${status}${error ? ` (${error.message})` : ""}`);
  }
} finally {
  await host.close();
  server.close();
}
