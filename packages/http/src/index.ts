export { type ApiKeys, parseApiKeys, type Role } from "./access/keys.js";
export type { HttpOptions } from "./options.js";
export { type HttpServer, useHttpServer } from "./server.js";
