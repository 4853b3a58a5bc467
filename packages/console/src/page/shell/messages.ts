import { useLocale } from "./locale.js";

/**
 * Gives a hook that returns the current locale's table. Values are strings or functions; `zh` has the keys of `en`.
 * @example
 * const useMessages = defineMessages({ en: { turns: (n: number) => `${n} turns` }, zh: { turns: (n) => `${n} 轮` } });
 */
export function defineMessages<Table extends object>(tables: { en: Table; zh: NoInfer<Table> }): () => Table {
  // biome-ignore lint/correctness/noComponentHookFactories: each table is defined once, at the top of its module
  return function useMessages() {
    return tables[useLocale()];
  };
}
