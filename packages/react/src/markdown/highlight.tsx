import { common, createLowlight } from "lowlight";
import type { ReactNode } from "react";
import { token } from "../theme/token.js";

type Lowlight = ReturnType<typeof createLowlight>;
type Nodes = ReturnType<Lowlight["highlight"]>["children"];

// Some grammars take time that grows with the square of a line's length.
const MAX_LENGTH = 50_000;
const MAX_LINE = 2_000;
const MAX_SPAN_DEPTH = 16;

/** The highlighter's scopes, under the theme token that colours them. */
const SCOPES = {
  keyword: "keyword doctag name selector-tag template-tag",
  string: "string addition quote code",
  comment: "comment",
  number: "number",
  function: "title section",
  type: "type class_ selector-class selector-id",
  builtin: "built_in selector-pseudo",
  attr: "attr attribute property selector-attr",
  literal: "literal symbol bullet",
  operator: "operator",
  variable: "variable template-variable subst deletion",
  regexp: "regexp link",
  meta: "meta",
};

let loaded: { lowlight: Lowlight; colors: Map<string, string> } | undefined;

function load(): NonNullable<typeof loaded> {
  loaded ??= {
    lowlight: createLowlight(common),
    colors: new Map(
      Object.entries(SCOPES).flatMap(([name, scopes]) =>
        scopes.split(" ").map((scope) => [scope, token(`code-token-${name}`)]),
      ),
    ),
  };
  return loaded;
}

function paint(nodes: Nodes, depth: number): ReactNode {
  return nodes.map((node, index) => {
    if (node.type !== "element") return node.type === "text" ? node.value : null;
    if (depth >= MAX_SPAN_DEPTH) return paint(node.children, depth);
    const classes = node.properties.className as string[];
    const color = classes.map((name) => load().colors.get(name.replace("hljs-", ""))).findLast(Boolean);
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: tokens have no identity but their order.
      <span key={index} className={classes.join(" ")} style={color ? { color } : undefined}>
        {paint(node.children, depth + 1)}
      </span>
    );
  });
}

/** Code as spans in the theme's colours, or as it is if the language is unknown or the code too long. */
export function highlight(code: string, language: string): ReactNode {
  if (!language || code.length > MAX_LENGTH || code.split("\n").some((line) => line.length > MAX_LINE)) return code;
  const { lowlight } = load();
  if (!lowlight.registered(language)) return code;
  try {
    return paint(lowlight.highlight(language, code).children, 0);
  } catch {
    // Code is still worth reading without colours.
    return code;
  }
}
