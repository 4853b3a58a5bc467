import type { Html, Nodes, Parents, Root, RootContent } from "mdast";
import { DRAWN_TAGS } from "../safe/tags.js";
import type { Compilation } from "./context.js";

const TAG = /<(\/?)([a-z][^\s/<>]*)/gi;
const VOID = /^(?:br|hr|img|wbr|col)$/;
/** Elements that the sanitizer leaves out, keeping their content. */
const WRAPPER = /^(?:address|article|aside|big|body|center|font|footer|head|header|html|main|nav|source)$/;
/** Elements that the sanitizer leaves out because they act. */
const ACTIVE = /^(?:audio|base|button|embed|form|iframe|link|math|meta|object|script|style|svg|video)$/;
const FLOW = ["root", "blockquote", "listItem"];

/**
 * Separates markup from text that only looks like it. `List<String>`, `<your-name>` and "use a <div>" would
 * vanish in a sanitizer, so they become text, and so does a comment or script that is never closed.
 */
export function settleHtml(parent: Parents, compilation: Compilation): void {
  const flow = FLOW.includes(parent.type);
  const markup = flow ? undefined : pairedTags(parent.children);
  (parent as Root).children = parent.children.flatMap((node): RootContent | [] => {
    if ("children" in node) settleHtml(node, compilation);
    if (node.type !== "html") return node;
    const { value, position } = node;
    if (flow) return settleBlock(node, compilation);
    if (value.startsWith("<!--")) return [];
    if (/^<br\s*\/?>$/i.test(value)) return { type: "break", position };
    return markup?.has(node) ? node : { type: "text", value, position };
  });
}

/** The inline tags that are drawn, and either have their partner or need none. */
function pairedTags(nodes: Nodes[]): Set<Nodes> {
  const paired = new Set<Nodes>();
  const open = new Map<string, Nodes[]>();
  for (const node of nodes) {
    const [, slash, written = ""] = (node.type === "html" && /^<(\/?)([^\s/>]+)/.exec(node.value)) || [];
    const name = written.toLowerCase();
    if (!DRAWN_TAGS.has(name) && !WRAPPER.test(name)) continue;
    const waiting = open.get(name) ?? [];
    open.set(name, waiting);
    const partner = slash ? waiting.pop() : undefined;
    if (partner) paired.add(partner).add(node);
    else if (VOID.test(name)) paired.add(node);
    else if (!slash) waiting.push(node);
  }
  return paired;
}

function settleBlock(node: Html, compilation: Compilation): RootContent {
  const { value, position } = node;
  if (neverEnds(value.toLowerCase())) return { type: "code", lang: "html", value, position };
  const active = new Set<string>();
  const escaped = value.replace(/<(?=\?|!\[CDATA\[)/g, "&lt;").replace(TAG, (tag, _slash, written: string) => {
    const name = written.toLowerCase();
    if (ACTIVE.test(name)) active.add(name);
    const inDrawing = active.has("svg") || active.has("math");
    return inDrawing || ACTIVE.test(name) || DRAWN_TAGS.has(name) || WRAPPER.test(name) ? tag : `&lt;${tag.slice(1)}`;
  });
  if (active.size > 0) {
    const message = `These elements are not drawn: ${[...active].join(", ")}. Put them in a code fence to show their source.`;
    compilation.report("warning", "HTML_REMOVED", message, position);
  }
  return { ...node, value: escaped };
}

/** Whether a comment, a script or a tag is still open at the end, and would hide all that follows its start. */
function neverEnds(html: string): boolean {
  const isOpen = (open: string, close: string): boolean => html.lastIndexOf(open) > html.lastIndexOf(close);
  const hiding = ["script", "style", "iframe"].some((name) => isOpen(`<${name}`, `</${name}`));
  return hiding || isOpen("<!--", "-->") || /<[a-z][^<>]*$/.test(html);
}
