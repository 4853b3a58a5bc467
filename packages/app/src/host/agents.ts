import { implementAgent } from "@earthcloud/agent";
import { Parse, Realize, Route, Trail } from "@earthcloud/contracts";
import { createRoute } from "@earthcloud/route";
import { type Operation, until } from "effection";
import { DomainFiles } from "../domains/domain-files.js";
import { installLazily } from "./lazy.js";
import type { Settings } from "./options.js";
import { configuredProviders } from "./providers.js";
import { installTargets } from "./targets.js";
import { useTrailFiles } from "./trail-files.js";

/** Installs the four agents and the route targets in the calling scope. */
export function* installAgents(settings: Settings): Operation<void> {
  const providers = yield* until(configuredProviders(settings));
  const realize = yield* installLazily(Realize, function* () {
    const [{ createRealize }, { useChain }] = yield* until(
      Promise.all([import("@earthcloud/realize"), import("./chain.js")]),
    );
    return createRealize(yield* useChain(settings, providers));
  });
  if (settings.preload) yield* realize();

  yield* installLazily(Parse, function* () {
    const { createParse } = yield* until(import("@earthcloud/parse"));
    return createParse({ domains: new DomainFiles(settings.home), assistant: providers.llm });
  });

  yield* implementAgent(
    Route,
    createRoute({ targets: yield* installTargets(settings.targets, providers.llm) }),
  ).install();

  yield* installLazily(Trail, function* () {
    const { useTrail } = yield* until(import("@earthcloud/trail"));
    return yield* useTrail(yield* useTrailFiles(settings, true));
  });
}
