import { createHmac } from "node:crypto";
import { type TargetAnswer, type TargetInput, targetAgent } from "@earthcloud/contracts";
import type { Operation } from "effection";
import { baseUrl, callJson, postJson } from "../web/call.js";
import { expectShape } from "../web/shape.js";
import { PATIENCE_MS } from "./patience.js";

export interface WebhookOptions {
  url: string;
  headers?: Record<string, string>;
  /** Signs each call: `X-EarthCloud-Signature: t=<Unix seconds>,v1=<hex HMAC-SHA256 of "<t>.<body>">`. */
  secret?: string;
}

function signature(secret: string, body: string): string {
  const time = Math.floor(Date.now() / 1000);
  return `t=${time},v1=${createHmac("sha256", secret).update(`${time}.${body}`).digest("hex")}`;
}

/**
 * A target's `handle` that posts `{glyphir_block, target_langs}` and expects `{text, lang?}`. It is never retried,
 * since the receiver may have acted.
 * @example createHost({ targets: [{ id: "agent:orders", handle: webhookTarget({ url }) }] })
 */
export function webhookTarget({
  url,
  headers,
  secret,
}: WebhookOptions): (input: TargetInput) => Operation<TargetAnswer> {
  baseUrl(url, "a webhook");
  return function* (input) {
    const signed = secret && { "x-earthcloud-signature": signature(secret, JSON.stringify(input)) };
    const answer = yield* callJson(url, postJson(input, { ...headers, ...signed }), PATIENCE_MS, 0);
    return expectShape(targetAgent("webhook").operations.handle.output, answer);
  };
}
