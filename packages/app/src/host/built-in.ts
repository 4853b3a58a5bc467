import type { AgentDeclaration, ImplementationHandlers, OperationSpecs } from "@earthcloud/agent";
import { Parse, Realize, Route, Trail } from "@earthcloud/contracts";
import { createRoute } from "@earthcloud/route";
import { type Operation, until } from "effection";
import { DomainFiles } from "../domains/domain-files.js";
import type { Settings } from "./options.js";
import type { Providers } from "./providers.js";
import { allTargets } from "./targets.js";
import { useTrailFiles } from "./trail-files.js";

interface BuiltIn<Ops extends OperationSpecs = OperationSpecs> {
  declaration: AgentDeclaration<Ops>;
  open(settings: Settings, providers: Providers): Operation<ImplementationHandlers<Ops>>;
}

const entry = <Ops extends OperationSpecs>(
  declaration: AgentDeclaration<Ops>,
  open: BuiltIn<NoInfer<Ops>>["open"],
): [string, BuiltIn] => [declaration.id, { declaration, open } as unknown as BuiltIn];

/** The four agents by id, and how each is opened in whichever thread or process runs it. */
export const builtIn: ReadonlyMap<string, BuiltIn> = new Map([
  entry(Realize, function* (settings, providers) {
    const [{ createRealize }, { useChain }] = yield* until(
      Promise.all([import("@earthcloud/realize"), import("./chain.js")]),
    );
    return createRealize(yield* useChain(settings, providers));
  }),
  entry(Parse, function* ({ home }, { llm }) {
    const { createParse } = yield* until(import("@earthcloud/parse"));
    return createParse({ domains: new DomainFiles(home), assistant: llm });
  }),
  entry(Route, function* ({ targets }, { llm }) {
    const all = yield* allTargets(targets, llm);
    return createRoute({ targets: all.map(({ handle: _, ...descriptor }) => descriptor) });
  }),
  entry(Trail, function* (settings) {
    const { useTrail } = yield* until(import("@earthcloud/trail"));
    return yield* useTrail(yield* useTrailFiles(settings, true));
  }),
]);
