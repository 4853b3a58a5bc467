import { EarthCloudError } from "@earthcloud/glyphir";
import { expect, it, vi } from "vitest";
import { ADMIN, bearer, serve } from "../fixtures/serve.js";

const MARKER = "marker words";

it("logs each request and each failure, with nothing that was said and no secret", async () => {
  const cause = Object.assign(new Error(`Bad\n    at ${MARKER} (x.js:1:1)`), { code: "ENOSPC", detail: MARKER });
  const { send, lines, logged } = await serve(
    {},
    {
      append() {
        throw new TypeError(MARKER, { cause });
      },
      find() {
        throw new EarthCloudError("unavailable", MARKER, { cause: MARKER });
      },
    },
  );
  const body = JSON.stringify({ trail_event: { type: MARKER } });
  await send(`/v1/trails/${MARKER}/events`, { method: "POST", body, headers: { "x-request-id": "first" } });
  await send(`/v1/blocks/${MARKER}`);
  await send(`/v1/events?room=${MARKER}`, { headers: { cookie: MARKER, "user-agent": MARKER } });
  await send(`/${MARKER}`);
  await send(`/${MARKER}%zz`);
  await send("/v1/turn", { method: "POST", body: MARKER });
  await send("/v1/trails", { headers: bearer("marker-key") });
  const requests = () => logged().filter(({ msg }) => msg === "request");
  await vi.waitFor(() => expect(requests().map(({ status }) => status)).toEqual([500, 503, 200, 404, 400, 400, 401]));
  expect(lines.join()).not.toMatch(new RegExp(`marker|${ADMIN}`));
  expect(logged().filter(({ requestId }) => requestId === "first")).toMatchObject([
    {
      level: "error",
      error: {
        name: "TypeError",
        at: expect.arrayContaining([expect.stringContaining("logs.test.ts")]),
        cause: { code: "ENOSPC" },
      },
    },
    { method: "POST", route: "/v1/trails/{id}/events", ms: expect.any(Number), writer: expect.any(String) },
  ]);
});

it("is quiet by default", async () => {
  const { send, lines, drain } = await serve({ logLevel: undefined });
  expect([(await send("/v1/trails")).status, (await send("/nothing")).status]).toEqual([200, 404]);
  await drain();
  expect(lines).toEqual([]);
});
