export { readEntries } from "./read-entries.js";
export { readTemplates } from "./read-templates.js";
