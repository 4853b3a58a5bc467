export { createRoute, type RouteOptions } from "./create-route.js";
