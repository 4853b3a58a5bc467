import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { createGlyphRuntime } from "../runtime/createGlyphRuntime.js";
import { compile } from "./index.js";

const { GlyphDocument } = createGlyphRuntime({});
const render = (markdown) => renderToStaticMarkup(createElement(GlyphDocument, { ir: compile(markdown).ir }));

/** The page's markup without wrappers, and without attributes but those that carry content. */
const outline = (markdown) =>
  render(markdown)
    .replace(/<\/?(?:div|span|link|thead|tbody)\b[^>]*>|\n/g, "")
    .replace(/ (?!href|src|start)[\w-]+="[^"]*"/g, "");

it.each([
  [
    "a table, with a cell beyond its header",
    "a|b\n-|-\n**1**|2<br>3|4",
    "<table><tr><th>a</th><th>b</th><th></th></tr><tr><td><strong>1</strong></td><td>2<br/>3</td><td>4</td></tr></table>",
  ],
  ["tasks", "- [x] a\n- [ ] b", "<ul><li>☑ a</li><li>☐ b</li></ul>"],
  [
    "footnotes, used or not",
    "a[^z]\n\n[^u]: unused\n[^z]: note",
    '<p>a<a href="#glyph:fn-1">[1]</a></p><hr/><ol start="1"><li>note</li></ol><ol start="2"><li>unused</li></ol>',
  ],
  ["reference-style links and images", "[a][X] ![b][x]\n\n[x]: /u", '<p><a href="/u">a</a> <img src="/u"/></p>'],
  [
    "a definition that nothing uses",
    "[1]: https://example.com",
    '<p>[1]: <a href="https://example.com">https://example.com</a></p>',
  ],
  ["an autolink", "www.example.com", '<p><a href="http://www.example.com">www.example.com</a></p>'],
  [
    "code in an item",
    "1. a\n\n   ```\n   <b>\n   ```\n\n   c",
    "<ol><li><p>a</p><pre><code>&lt;b&gt;</code></pre><p>c</p></li></ol>",
  ],
  ["paragraphs in an item", "- a\n\n  b", "<ul><li>a<br/><br/>b</li></ul>"],
  ["nested quotes", "> a\n> > b", "<blockquote><p>a</p><blockquote><p>b</p></blockquote></blockquote>"],
  ["inline HTML", "H<sub>2</sub>O *a*", "<p>H<sub>2</sub>O <em>a</em></p>"],
  [
    "text that looks like HTML",
    "A List<String>, a <div>, a <script> tag",
    "<p>A List&lt;String&gt;, a &lt;div&gt;, a &lt;script&gt; tag</p>",
  ],
  ["a made-up tag", "<answer>\nyes\n</answer>", "&lt;answer&gt;yes&lt;/answer&gt;"],
  [
    "Markdown in details",
    "<details>\n<summary>s</summary>\n\n*a*\n\n</details>\n\nb",
    "<details><summary>s</summary><p><em>a</em></p></details><p>b</p>",
  ],
  ["a comment that never ends", "<!-- a\n\nb", "<pre><code>&lt;!-- ab</code></pre>"],
  ["a lone image", '![a](/u "t")', '<figure><img src="/u"/><figcaption>t</figcaption></figure>'],
  ["rules at the start", "---\nNote: a\n\n---\nb", "<hr/><p>Note: a</p><hr/><p>b</p>"],
  ["an unclosed fence", "a\n\n```\nb", "<p>a</p><pre><code>b</code></pre>"],
  ["unequal backticks", "a ``b` c", "<p>a ``b` c</p>"],
  [
    "script links as their text",
    "[a](javascript:x)\n\nh|\n-|\n[b](JAVASCRIPT:x)",
    "<p>a</p><table><tr><th>h</th></tr><tr><td><a>b</a></td></tr></table>",
  ],
])("renders %s", (_name, markdown, expected) => expect(outline(markdown)).toBe(expected));

it("keeps a column's alignment, and highlights code in a quote", () => {
  expect(render("a|\n-:|\n1|")).toMatch(/<td style="[^"]*text-align:right/);
  expect(render("> ```js\n> const a\n> ```")).toMatch(/<pre data-language="js".*<span[^>]*>const</);
});

it("puts a component in a list after that list", () => {
  expect(compile("- a\n  ```ui:x\n  b: 1\n  ```\n- c").ir.blocks).toMatchObject([
    { type: "list", data: { items: [{}, {}] } },
    { type: "ui:x", data: { b: 1 } },
  ]);
});

it("says which elements are not drawn", () => {
  expect(compile("<script>x()</script>").diagnostics).toMatchObject([{ code: "HTML_REMOVED" }]);
});
