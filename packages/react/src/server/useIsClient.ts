import { useSyncExternalStore } from "react";

function neverChanges(): () => void {
  return () => {};
}

/**
 * False on the server and during hydration, and true from then on.
 *
 * @example
 * const zone = useIsClient() ? Intl.DateTimeFormat().resolvedOptions().timeZone : "UTC";
 */
export function useIsClient(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
