import { dispatch } from "@earthcloud/agent";
import type { ResolvedConfig } from "@earthcloud/config";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Llm } from "@earthcloud/providers";
import { type Operation, until } from "effection";
import type { HostTarget, Topology } from "../host/options.js";

type Target = NonNullable<ResolvedConfig["targets"]>[number];

function* useHandle(target: Target, base: string, hostLlm?: Llm): Operation<HostTarget["handle"]> {
  if (target.kind === "agent") return (input) => dispatch(`${target.agent}.${target.operation ?? "handle"}`, input);
  const { createLlm, llmTarget, useMcpTarget, webhookTarget } = yield* until(import("@earthcloud/providers"));
  if (target.kind === "webhook") return webhookTarget(target);
  if (target.kind === "mcp") {
    if ("url" in target) return yield* useMcpTarget({ url: target.url, headers: target.headers }, target);
    const server = { command: target.command, args: target.args, env: target.env, cwd: base };
    return yield* useMcpTarget(server, target);
  }
  const { url, model, apiKey, extra, instructions, timeout_ms: timeoutMs } = target;
  const llm = url && model ? createLlm({ url, model, apiKey, extra, timeoutMs }) : hostLlm;
  if (!llm)
    throw new EarthCloudError(
      "invalid_request",
      `The target "${target.id}" needs 'url' and 'model', or an LLM provider.`,
    );
  const chat: Llm["chat"] = (general, message) => llm.chat(`${instructions}\n${general}`, message);
  return llmTarget(instructions ? { ...llm, chat } : llm).handle;
}

/** The same targets, those of the configuration now with their handlers. */
export function* useTargets(targets: HostTarget[], { config, base }: Topology, llm?: Llm): Operation<HostTarget[]> {
  const handled: HostTarget[] = [];
  for (const target of targets) {
    const configured = target.handle ? undefined : config.targets?.find(({ id }) => id === target.id);
    handled.push(configured ? { ...target, handle: yield* useHandle(configured, base, llm) } : target);
  }
  return handled;
}
