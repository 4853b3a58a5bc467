import { type LibraryFunction, standardLibrary } from "../library/standard-library.js";
import { qualifiedName } from "../types/print.js";
import type { Signature } from "../types/type.js";
import type { Definition } from "./context.js";

export type Callable = { kind: "library"; about: LibraryFunction } | { kind: "module"; about: Signature };

/** The functions that a program can call, and the namespaces that it has imported so far. */
export class Functions {
  readonly imports = new Set<string>();
  /** An alias of a namespace that does not exist has none. */
  readonly aliases = new Map<string, { namespace?: string; definition: Definition }>();
  /** With each prefix of each, since `stdlib` is one as well as `stdlib.math`. */
  readonly namespaces = new Set<string>();
  readonly byFullName = new Map<string, Callable>();
  readonly byName = new Map<string, Callable[]>();

  constructor(signatures: readonly Signature[]) {
    for (const about of standardLibrary) this.byFullName.set(qualifiedName(about), { kind: "library", about });
    for (const about of signatures) this.byFullName.set(qualifiedName(about), { kind: "module", about });
    for (const callable of this.byFullName.values()) {
      const { name, namespace } = callable.about;
      this.byName.set(name, [...(this.byName.get(name) ?? []), callable]);
      const parts = namespace?.split(".") ?? [];
      for (; parts.length > 0; parts.pop()) this.namespaces.add(parts.join("."));
    }
  }

  /** What a bare name can mean: imported functions first, then one with no namespace, then any. */
  named(name: string): Callable[] {
    const all = this.byName.get(name) ?? [];
    const imported = all.filter(({ about }) => this.imports.has(about.namespace ?? ""));
    if (imported.length > 0) return imported;
    const bare = this.byFullName.get(name);
    return bare ? [bare] : all;
  }

  /** The namespaces that a prefix can mean: through an alias, as written, or under an import. */
  expand([first = "", ...rest]: string[]): string[] {
    const alias = this.aliases.get(first)?.namespace;
    const written = [first, ...rest].join(".");
    const meanings = [written, ...[...this.imports].map((imported) => `${imported}.${written}`)];
    if (alias) meanings.unshift([alias, ...rest].join("."));
    return meanings.filter((namespace) => this.namespaces.has(namespace));
  }
}
