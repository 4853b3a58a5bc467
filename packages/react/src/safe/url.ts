const LINK_SCHEMES = ["http", "https", "mailto", "tel", "sms", "xmpp"];
const IMAGE_SCHEMES = ["http", "https", "blob"];

/** Embedded pictures, in formats that cannot hold a script. SVG can, so it is not among them. */
const EMBEDDED_IMAGE = /^data:image\/(?:png|gif|jpe?g|webp|avif|bmp)[;,]/i;

/**
 * Gives back a URL that is relative or has a known harmless scheme, and `undefined` for any other.
 * The scheme is read without spaces and control characters, which browsers partly skip.
 *
 * @example
 * safeUrl("/help#refunds", "link"); // "/help#refunds"
 * safeUrl(" Java\tScript:alert(1)", "link"); // undefined
 */
export function safeUrl(url: string, use: "link" | "image"): string | undefined {
  if (typeof url !== "string") return undefined;
  const trimmed = url.trim();
  if (trimmed === "") return undefined;
  const visible = trimmed.replace(/[\s\p{Cc}\p{Cf}]/gu, "");
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(visible)?.[1]?.toLowerCase();
  if (scheme === undefined) return trimmed;
  if (use === "link") return LINK_SCHEMES.includes(scheme) ? trimmed : undefined;
  return IMAGE_SCHEMES.includes(scheme) || EMBEDDED_IMAGE.test(trimmed) ? trimmed : undefined;
}

export const BLOCK_LINK = "#glyph:";

/** The id in a `#glyph:` link, percent-decoded if it can be. */
export function blockIdOf(url: string): string {
  const written = url.slice(BLOCK_LINK.length);
  try {
    return decodeURIComponent(written);
  } catch {
    return written;
  }
}
