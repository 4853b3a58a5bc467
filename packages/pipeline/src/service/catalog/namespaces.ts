import { qualifiedName, type Signature } from "@earthcloud/pipeline-lang";
import { standardLibrary, wireType } from "@earthcloud/pipeline-lang/runtime";
import { PipelineError } from "../contract/error.js";
import type { Output } from "../contract/operations.js";
import { quoted } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";

type Entry = Output<"namespace">["functions"][number] & { namespace: string };

/** A library function's type as the routes spell types. `CNumber` is `CInt` or `CFloat`, and `T` is any one type. */
function spelled(type: string): string {
  return type
    .replace(/\b[A-Z][a-z]+\b/g, "C$&")
    .replaceAll("<", "(")
    .replace(/(?<!=)>/g, ")");
}

function entriesOf(modules: readonly Signature[]): Entry[] {
  const functions = standardLibrary.map(({ namespace, name, params, returns }) => ({
    namespace,
    name,
    params: params.map((param) => `${param.name}: ${spelled(param.type)}`),
    returns: spelled(returns),
  }));
  const own = modules.map(({ namespace = "", name, params, returns }) => ({
    namespace,
    name,
    params: params.map((param) => `${param.name}: ${wireType(param.type)}`),
    returns: wireType(returns),
  }));
  const byName = new Map([...functions, ...own].map((entry) => [qualifiedName(entry), entry]));
  return [...byName]
    .filter(([, { namespace }]) => namespace)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, entry]) => ({ ...entry, qualifiedName: name }));
}

/** The namespaces of the standard library and of the host's modules. */
export function namespaces({ engine }: Parts): Handlers<"namespaces" | "namespace"> {
  const entries = entriesOf(engine.modules);
  return {
    *namespaces() {
      return { namespaces: [...new Set(entries.map(({ namespace }) => namespace))].sort() };
    },
    *namespace({ ns }) {
      const within = entries.filter(({ namespace }) => `${namespace}.`.startsWith(`${ns}.`));
      if (within.length === 0) throw new PipelineError("NamespaceNotFound", `Namespace ${quoted(ns)} not found`);
      return { namespace: ns, functions: within.map(({ namespace: _, ...entry }) => entry) };
    },
  };
}
