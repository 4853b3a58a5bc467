import { createContext, type Operation } from "effection";
import { ConfigError } from "./error.js";
import type { ResolvedConfig } from "./resolve.js";

declare const type: unique symbol;

export interface ConfigToken<T> {
  /** Exists only for the compiler. */
  readonly [type]?: T;
}

/**
 * Carries the type that `Config.useConfig` gives, and nothing else.
 * @example const Mine = configToken<ResolvedConfig>();
 */
export const configToken = <T = ResolvedConfig>(): ConfigToken<T> => ({});

const Current = createContext<ResolvedConfig>("@earthcloud/config.resolved");

/**
 * The resolved configuration of a scope.
 * @example const { agents } = yield* Config.useConfig(configToken());
 */
export const Config = {
  *useConfig<T = ResolvedConfig>(_token?: ConfigToken<T>): Operation<T> {
    const config = yield* Current.get();
    if (!config) throw new ConfigError("This scope has no configuration: give the host one, or call Config.provide().");
    return config as T;
  },
  /** Sets it for this scope and those below. A host does this itself. */
  *provide(config: ResolvedConfig): Operation<void> {
    yield* Current.set(config);
  },
};
