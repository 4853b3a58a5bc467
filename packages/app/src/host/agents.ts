import { implementAgent } from "@earthcloud/agent";
import { Parse, Realize, Route, Trail } from "@earthcloud/contracts";
import { createRoute } from "@earthcloud/route";
import { type Operation, until } from "effection";
import { DomainFiles } from "../domains/domain-files.js";
import { installLazily } from "./lazy.js";
import type { Settings } from "./options.js";
import { installTargets } from "./targets.js";
import { useTrailFiles } from "./trail-files.js";

/** Installs the four agents and the route targets in the calling scope. */
export function* installAgents(settings: Settings): Operation<void> {
  const realize = yield* installLazily(Realize, function* () {
    const { createRealize, useOfflineModel } = yield* until(import("@earthcloud/realize"));
    const offline = yield* useOfflineModel({ preload: settings.preload });
    return createRealize({ translators: [...(settings.translators ?? []), offline] });
  });
  if (settings.preload) yield* realize();

  yield* installLazily(Parse, function* () {
    const { createParse } = yield* until(import("@earthcloud/parse"));
    return createParse({ domains: new DomainFiles(settings.home) });
  });

  yield* implementAgent(Route, createRoute({ targets: yield* installTargets(settings.targets) })).install();

  yield* installLazily(Trail, function* () {
    const { useTrail } = yield* until(import("@earthcloud/trail"));
    return yield* useTrail(yield* useTrailFiles(settings, true));
  });
}
