import type { Settings } from "../options.js";

const PUBLIC = new Set(["/health", "/health/live", "/health/ready", "/metrics", "/openapi.json"]);

/** Whether a route is answered however full the server is, and while it drains. Matched exactly. */
export const isProbe = (route: string): boolean => PUBLIC.has(route) || route === "/health/detail";

/** Whether a route needs no key and has no rate limit. Turned off, the detail route is a 404 to everyone. */
export const isPublic = (route: string, { health }: Settings): boolean =>
  PUBLIC.has(route) || (route === "/health/detail" && health.detail !== true);
