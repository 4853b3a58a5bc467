export { type LocalCapability, localCapability } from "../browser-executor/capability.js";
export { Browser, type BrowserTransportOptions, browserTransport } from "./browser.js";
