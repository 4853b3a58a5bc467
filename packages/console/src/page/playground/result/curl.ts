/** Characters that JSON allows raw, but that a terminal would act on, hide or reorder. */
const UNPRINTABLE = /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * A POSIX shell command that sends the same turn, with the key taken from `$EARTHCLOUD_TOKEN`.
 * The body is a quoted here-document: the shell expands nothing in it, no line of JSON can end it,
 * and it may be longer than the system allows an argument to be.
 */
export function curlCommand(origin: string, body: object): string {
  return [
    `curl ${quoted(`${origin.replace(/\/$/, "")}/v1/turn`)} \\`,
    `  -H "Authorization: Bearer $EARTHCLOUD_TOKEN" \\`,
    `  -H 'Content-Type: application/json' \\`,
    `  --data-binary @- <<'JSON'`,
    JSON.stringify(body, null, 2).replace(UNPRINTABLE, escaped),
    "JSON",
  ].join("\n");
}
