export { type ApiKeys, parseApiKeys, type Role } from "./access/keys.js";
export { type HttpOptions, useHttpServer } from "./server.js";
