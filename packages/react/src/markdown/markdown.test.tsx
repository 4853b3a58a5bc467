// @vitest-environment jsdom
import { expect, test, vi } from "vitest";
import { compile } from "../index.js";
import { block, doc, paragraph, text } from "../runtime/fixtures/documents.js";
import { show } from "../runtime/fixtures/page.js";

const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

test("renders each Markdown block", () => {
  const source = [
    "## Plan",
    "**a** *b* ~~c~~ `d` [e](/e)",
    "> Quote",
    "3. One\n   - Two",
    "---",
    '![Alt](/a.png "Caption")',
    "<div><u>Raw</u></div>",
  ];
  const { $ } = show(compile(source.join("\n\n")).ir);
  const selectors = [
    "h2#plan[dir=auto]",
    "p[dir=auto] strong",
    "em",
    "del",
    "p code",
    "a[href='/e']",
    "blockquote[dir=auto]",
    "ol[start='3'][dir=auto] ul",
    "figcaption",
    "u",
  ];
  expect(selectors.map((selector) => $(selector)?.textContent)).toEqual([
    "Plan",
    "a",
    "b",
    "c",
    "d",
    "e",
    "Quote",
    "Two",
    "Caption",
    "Raw",
  ]);
  expect($("hr")).not.toBeNull();
  expect($("figure img[loading=lazy]").getAttribute("alt")).toBe("Alt");
});

test("slugs keep every script, and differ", () => {
  const titles = ["What's *new*, today?", "你好，世界 2", "नमस्ते दुनिया", "Same", "Same", "🎉"];
  const { ir } = compile(titles.map((title) => `# ${title}`).join("\n"));
  const ids = show(ir)
    .getAllByRole("heading")
    .map(({ id }) => id);
  expect(ids).toEqual(["whats-new-today", "你好世界-2", "नमस्ते-दुनिया", "same", "same-1", ir.blocks[5]!.id]);
});

test("highlights known languages in the theme's colours, and leaves other code as text", () => {
  const code = 'const a = "<b>";';
  const { $ } = show(compile(["ts", "constructor", "nope"].map((language) => fence(language, code)).join("\n")).ir);
  expect($("pre[data-language=ts] > code.language-ts").textContent).toBe(code);
  expect($(".hljs-keyword").getAttribute("style")).toContain("--glyph-code-token-keyword");
  for (const language of ["constructor", "nope"])
    expect($(`.language-${language}`).innerHTML).toBe('const a = "&lt;b&gt;";');
});

test("script URLs and scripts leave only text", () => {
  const url = " JaVa\tscript:alert(1)";
  const { $, container } = show(
    doc([
      block("a", "paragraph", {
        children: [
          { type: "link", url, children: [text("1")] },
          { type: "image", src: url, alt: "2" },
        ],
      }),
      block("b", "image", { src: url, alt: "3" }),
      block("c", "html", { value: "<b onclick=alert(1)>4</b><script>alert(1)</script>" }),
    ]),
  );
  expect(container.textContent).toBe("1234");
  expect($("a, img, script, [onclick]")).toBeNull();
});

test("very deep markup and lists keep their text", () => {
  let node: any = text("inline");
  let list: any = { items: [{ children: [text("item")] }] };
  for (let depth = 0; depth < 20_000; depth++) {
    node = { type: "strong", children: [node] };
    list = { items: [{ children: [], subList: list }] };
  }
  const { container } = show(doc([block("a", "heading", { depth: 1, children: [node] }), block("b", "list", list)]));
  expect(container.textContent).toMatch(/^inline\s*item$/);
});

test("malformed data is named and reported", () => {
  const onDiagnostic = vi.fn();
  const { container } = show(doc([block("a", "list", null), paragraph("b")]), { onDiagnostic });
  expect(container.textContent).toMatch(/data.items must be a list.*Text of b/);
  expect(onDiagnostic.mock.calls).toMatchObject([[{ code: "RUNTIME_RENDER_ERROR" }]]);
});
