import { useMemo, useSyncExternalStore } from "react";

type Path = string | readonly string[];
type Query = URLSearchParams | Record<string, string | undefined>;

export interface Route {
  /** Decoded, with the screen first: `#/trails/a%2Fb` is `["trails", "a/b"]`, and `#/` is `[]`. */
  path: string[];
  query: URLSearchParams;
  /** `replace` adds no entry to the history, as suits a search that is being typed. */
  go(path: Path, query?: Query, options?: { replace?: boolean }): void;
}

/** The `href` of a route. Give ids as items of an array, so that they are escaped. Empty query values are left out. */
export function hrefOf(path: Path, query: Query = {}): string {
  const steps = typeof path === "string" ? path.split("/").filter(Boolean) : path;
  const pairs = query instanceof URLSearchParams ? [...query] : Object.entries(query);
  const search = String(new URLSearchParams(pairs.filter((pair): pair is [string, string] => Boolean(pair[1]))));
  return `#/${steps.map((step) => encodeURIComponent(step.toWellFormed())).join("/")}${search && `?${search}`}`;
}

const go: Route["go"] = (path, query, { replace } = {}) => {
  const href = hrefOf(path, query);
  if (href === location.hash) return;
  history[replace ? "replaceState" : "pushState"](null, "", href);
  dispatchEvent(new HashChangeEvent("hashchange"));
};

function decode(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}

function subscribe(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** The route, which lives in the fragment so that the server has one page to serve. */
export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => {
    const [, path = "", search] = /^#?([^?]*)(.*)$/s.exec(hash) ?? [];
    return { path: path.split("/").filter(Boolean).map(decode), query: new URLSearchParams(search), go };
  }, [hash]);
}
