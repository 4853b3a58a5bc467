/** The slot types that are found by form in any text, whatever was trained. Such a slot is named by its type. */
export const RECOGNISED: ReadonlySet<string> = new Set([
  "datetime",
  "duration",
  "number",
  "money",
  "email",
  "url",
  "phone",
]);
