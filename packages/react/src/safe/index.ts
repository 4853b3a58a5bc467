export { SafeHtml } from "./html.js";
export { safeUrl } from "./url.js";
