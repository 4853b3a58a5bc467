import type { Element, Root } from "hast";
import { fromParse5 } from "hast-util-from-parse5";
import { defaultSchema, type Schema, sanitize } from "hast-util-sanitize";
import { defaultTreeAdapter, parseFragment } from "parse5";
import { DRAWN_TAGS } from "./tags.js";
import { safeUrl } from "./url.js";

const MAX_LENGTH = 4_000_000;
const MAX_DEPTH = 256;
const MAX_ELEMENTS = 200_000;

/** What every `id` and `name` begins with, so that none can shadow a global of the page. */
const ID_PREFIX = "user-content-";

/** Parses an HTML fragment and keeps what is harmless. Throws a `RangeError` beyond the limits. */
export function sanitizeHtml(html: string): Root {
  if (html.length > MAX_LENGTH) throw new RangeError(`longer than ${MAX_LENGTH} characters`);
  const tree = sanitize(fromParse5(parseWithinLimits(html)), schema()) as Root;
  finish(tree);
  return tree;
}

/** The parser's time is quadratic in the depth, so the limits are applied while it runs. */
function parseWithinLimits(html: string): ReturnType<typeof defaultTreeAdapter.createDocumentFragment> {
  let depth = 0;
  let elements = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MAX_DEPTH) throw new RangeError(`nested more than ${MAX_DEPTH} deep`);
      if (++elements > MAX_ELEMENTS) throw new RangeError(`more than ${MAX_ELEMENTS} elements`);
    },
    onItemPop(): void {
      depth--;
    },
  };
  return parseFragment(html, { treeAdapter, scriptingEnabled: false });
}

/** GitHub's allow-list with more text markup, and without what could take the page's focus or keys. */
function schema(): Schema {
  const { attributes, protocols } = defaultSchema;
  const refused = ["accessKey", "action", "htmlFor", "method", "tabIndex", "useMap"];
  return {
    ...defaultSchema,
    clobberPrefix: ID_PREFIX,
    strip: ["script", "style", "template"],
    tagNames: [...DRAWN_TAGS],
    attributes: {
      ...attributes,
      "*": (attributes?.["*"] ?? []).filter((name) => !refused.includes(String(name))),
    },
    // An empty list turns the library's check off: `finish` judges these two as it does Markdown's.
    protocols: { ...protocols, href: [], src: [] },
  };
}

/** Drops the URLs that are refused, and lets each outer paragraph take the direction of its text. */
function finish(parent: Root | Element): void {
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    const { properties } = node;
    if ("src" in properties) properties.src = safeUrl(String(properties.src), "image");
    if ("href" in properties) properties.href = safeUrl(String(properties.href), "link");
    if (node.tagName === "p" && parent.type === "root") properties.dir ??= "auto";
    finish(node);
  }
}
