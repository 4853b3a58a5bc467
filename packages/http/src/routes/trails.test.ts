import { EarthCloudError } from "@earthcloud/glyphir";
import { expect, test } from "vitest";
import { read, serve } from "../fixtures/serve.js";

test("the OpenAPI document offers nothing that the log always refuses", async () => {
  const [, { paths }] = await read((await serve()).send("/openapi.json"));
  const { schema } = paths["/v1/trails/{id}/events"].post.requestBody.content["application/json"];
  const { properties, propertyNames } = schema.properties.trail_event;
  for (const field of ["version", "index", "seq", "prev", "payload_hash", "writer", "erasure"]) {
    expect(properties).not.toHaveProperty(field);
    expect(propertyNames.not.enum).toContain(field);
  }
  const { pattern } = paths["/v1/trails/{id}/export"].get.parameters[0].schema;
  expect(["a b", "a\tb"].map((id) => new RegExp(pattern).test(id))).toEqual([true, false]);
  expect(paths["/v1/proofs/consistency"].get.parameters[0]).toMatchObject({ name: "from", schema: { minimum: 1 } });
  expect(paths["/v1/events/stream"].get.parameters.at(-1)).toMatchObject({ name: "Last-Event-ID", in: "header" });
});

test("a refused event's field is named as the caller sent it", async () => {
  const append = ({ event }: { event: object }) => {
    throw new EarthCloudError("invalid_request", `'event.${Object.keys(event)[0]}' is set by the log; leave it out.`);
  };
  const { send } = await serve({}, { append });
  const body = JSON.stringify({ trail_event: { version: 1 } });
  expect(await read(send("/v1/trails/t/events", { method: "POST", body }))).toMatchObject([
    400,
    { error_description: "'trail_event.version' is set by the log; leave it out." },
  ]);
});
