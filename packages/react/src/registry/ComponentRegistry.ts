import type { ComponentType } from "react";
import { isObject } from "../document/loose.js";
import type { BlockOverrides, BlockProps, GlyphComponentDefinition } from "./definition.js";

/** A function or class, or the object that `memo`, `lazy` or `forwardRef` returns. */
function isComponent(value: unknown): boolean {
  return typeof value === "function" || (isObject(value) && "$$typeof" in value);
}

function assertDefinition(definition: GlyphComponentDefinition): void {
  const { type, schema, render } = definition ?? {};
  const faults = [
    !(typeof type === "string" && /^ui:\S/.test(type)) && 'its type must be "ui:" and a name',
    (typeof schema?.parse !== "function" || typeof schema.safeParse !== "function") &&
      "its schema must have parse() and safeParse()",
    !isComponent(render) && "its render must be a React component",
  ].filter(Boolean);
  if (faults.length === 0) return;
  const name = typeof type === "string" ? ` "${type}"` : "";
  throw new TypeError(`Invalid component definition${name}: ${faults.join("; ")}.`);
}

/**
 * The components and overrides that documents are rendered with. Mounted documents follow its changes.
 *
 * @example
 * const registry = new ComponentRegistry();
 * registry.registerComponent({ type: "ui:note", schema: z.string(), render: ({ data }) => <aside>{data}</aside> });
 */
export class ComponentRegistry {
  #components = new Map<string, GlyphComponentDefinition>();
  #overrides = new Map<string, ComponentType<BlockProps>>();
  #themeDefaults: Readonly<Record<string, string>> = {};
  #listeners = new Set<() => void>();

  /** Adds a component, in place of any of the same type. Throws if the definition is invalid. */
  registerComponent(definition: GlyphComponentDefinition): void {
    this.registerAll([definition]);
  }

  /** Adds all the components, or none if one is invalid. */
  registerAll(definitions: readonly GlyphComponentDefinition[]): void {
    for (const definition of definitions) assertDefinition(definition);
    for (const definition of definitions) this.#components.set(definition.type, definition);
    const defaults = [...this.#components.values()].flatMap(({ themeDefaults }) => Object.entries(themeDefaults ?? {}));
    this.#themeDefaults = Object.fromEntries(defaults);
    this.#notify();
  }

  /** Sets the renderer of each type that is named, and leaves the others. `undefined` removes one. */
  setOverrides(overrides: BlockOverrides): void {
    const entries = Object.entries(overrides);
    for (const [type, renderer] of entries) {
      if (renderer && !isComponent(renderer))
        throw new TypeError(`The override of "${type}" is not a React component.`);
    }
    for (const [type, renderer] of entries) {
      if (renderer) this.#overrides.set(type, renderer);
      else this.#overrides.delete(type);
    }
    this.#notify();
  }

  /** The definition that is registered for a type. */
  getRenderer(type: string): GlyphComponentDefinition | undefined {
    return this.#components.get(type);
  }

  getOverride(type: string): ComponentType<BlockProps> | undefined {
    return this.#overrides.get(type);
  }

  /** Whether a component is registered for a type. Overrides do not count. */
  has(type: string): boolean {
    return this.#components.has(type);
  }

  getRegisteredTypes(): string[] {
    return [...this.#components.keys()];
  }

  /** All the components' `themeDefaults`: the same object until a component is registered. */
  getThemeDefaults(): Readonly<Record<string, string>> {
    return this.#themeDefaults;
  }

  /** Calls `listener` after each change, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  #notify(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
