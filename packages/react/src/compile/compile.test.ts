import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "./index.js";

const types = (markdown) => compile(markdown).ir.blocks.map((block) => block.type);
const codes = (markdown) => compile(markdown).diagnostics.map((diagnostic) => diagnostic.code);
const fence = (body, name = "callout") => `\`\`\`ui:${name}\n${body}\n\`\`\`\n\n`;
const text = (value) => ({ type: "text", value });

describe("blocks", () => {
  it("makes each standard type with its data", () => {
    const source = '# Hi\n\n*a*\n\n> q\n\n3. x\n   - y\n\n```js t=1\nf()\n```\n\n![alt](a.png "T")\n\n***\n\n<p>h</p>';
    const { ir, diagnostics, hasErrors } = compile(source);
    const subList = { ordered: false, items: [{ children: [text("y")] }] };
    expect(ir.blocks.map(({ type, data }) => [type, data])).toEqual([
      ["heading", { depth: 1, children: [text("Hi")] }],
      ["paragraph", { children: [{ type: "emphasis", children: [text("a")] }] }],
      ["blockquote", { children: [text("q")] }],
      ["list", { ordered: true, start: 3, items: [{ children: [text("x")], subList }] }],
      ["code", { value: "f()", language: "js", meta: "t=1" }],
      ["image", { src: "a.png", alt: "alt", title: "T" }],
      ["thematic-break", {}],
      ["html", { value: "<p>h</p>" }],
    ]);
    expect([ir.version, ir.layout, diagnostics, hasErrors]).toEqual([
      "1.0.0",
      { mode: "document", spacing: "normal" },
      [],
      false,
    ]);
  });

  it("derives ids from content, whatever the place and the line ends", () => {
    const { ir } = compile("> a\n>\n> b\n\nsame\n\nsame\n\nsame");
    const [quote, id] = ir.blocks.map((block) => block.id);
    expect(ir.id).toMatch(/^doc-[\da-f]{16}$/);
    expect(id).toMatch(/^b-[\da-f]{12}$/);
    expect(ir.blocks.map((block) => block.id)).toEqual([quote, id, `${id}-1`, `${id}-2`]);
    expect(compile("# New\r\n\r\n> a\r\n>\r\n> b").ir.blocks[1].id).toBe(quote);
    expect(compile("a\r\nb\r\n\r\n```\r\nx\r\ny\r\n```").ir.blocks.map(({ id, data }) => [id, data])).toEqual(
      compile("a\nb\n\n```\nx\ny\n```").ir.blocks.map(({ id, data }) => [id, data]),
    );
  });

  it("reads bold beside Chinese punctuation, and single tildes as ranges", () => {
    expect(compile("**注意：**需要3~5天或7~9天").ir.blocks[0].data.children).toEqual([
      { type: "strong", children: [text("注意：")] },
      text("需要3~5天或7~9天"),
    ]);
  });
});

describe("front matter", () => {
  it("gives metadata and layout, and keeps the source's lines", () => {
    const head = "title: 2024\nauthors: Lin\ntags: [a, b]\ncreatedAt: 2026-01-02\n";
    const layout = "layout:\n  mode: dashboard\n  columns: 3\n  blockLayout:\n    k: {span: 2, gridRow: 1}\n";
    const { ir, diagnostics } = compile(`\uFEFF---\n${head}${layout}---\n# Hi`);
    expect(ir.metadata).toEqual({ title: "2024", authors: ["Lin"], tags: ["a", "b"], createdAt: "2026-01-02" });
    expect(ir.layout).toMatchObject({ mode: "dashboard", columns: 3, blockLayout: { k: { span: 2, gridRow: "1" } } });
    expect(ir.blocks.map((block) => block.position.start.line)).toEqual([12]);
    expect(diagnostics).toEqual([]);
  });

  it("leaves out bad fields one by one", () => {
    const { ir, diagnostics } = compile(
      "---\nlayout: {mode: grid, columns: 0, spacing: compact, maxWidth: '1px;top:0'}\n---",
    );
    expect(ir.layout).toEqual({ mode: "document", spacing: "compact" });
    expect(diagnostics.map(({ message }) => message.split(" ")[0])).toEqual([
      "layout.mode",
      "layout.columns",
      "layout.maxWidth",
    ]);
  });

  it("shows broken front matter, with an error", () => {
    const { ir, hasErrors } = compile("---\ntitle: [oops\n---\nBody");
    expect(hasErrors).toBe(true);
    expect(JSON.stringify(ir.blocks)).toMatch(/oops.*Body/);
  });
});

describe("components and references", () => {
  it("takes the id, the references and the switch out of the data", () => {
    const { ir, diagnostics } = compile(
      `${fence("glyph-id: a\ninteractive: true\nrefs: [{target: 表, type: details, label: More, bidirectional: true}]\nn: 1")}${fence("glyph-id: 表")}See [it](#glyph:%E8%A1%A8) and [that](#glyph:gone).`,
    );
    expect(ir.blocks[0]).toMatchObject({ id: "a", type: "ui:callout", metadata: { interactive: true } });
    expect(ir.blocks[0].data).toEqual({ n: 1 });
    const from = ir.blocks[2].id;
    expect(ir.references.map(({ id, ...rest }) => rest)).toEqual([
      { type: "details", sourceBlockId: "a", targetBlockId: "表", label: "More", bidirectional: true },
      { type: "navigates-to", sourceBlockId: from, targetBlockId: "表", label: "it" },
      { type: "navigates-to", sourceBlockId: from, targetBlockId: "gone", label: "that", unresolved: true },
    ]);
    expect(diagnostics).toMatchObject([{ code: "UNRESOLVED_REFERENCE", severity: "warning" }]);
  });

  it("numbers clashing ids around the ones that authors chose", () => {
    const { ir, diagnostics } = compile(["a", "a", "a-1"].map((id) => fence(`glyph-id: ${id}`)).join(""));
    expect(ir.blocks.map(({ id }) => id)).toEqual(["a", "a-2", "a-1"]);
    expect(diagnostics).toMatchObject([{ code: "DUPLICATE_ID" }]);
  });

  it("keeps __proto__ as a key", () => {
    const { data } = compile(fence("__proto__: {admin: true}")).ir.blocks[0];
    expect([Object.keys(data), data.admin]).toEqual([["__proto__"], undefined]);
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`).join("\n");
  it.each([
    ["broken", "a: [1"],
    ["not a mapping", "just words"],
    ["doubling by aliases", `k0: &k0 [x]\n${doubling}`],
    ["its own part", "a: &a [*a]"],
    ["too deep", `a: ${"[".repeat(5000)}`],
  ])("shows YAML that is %s as code", (_name, body) => {
    const { ir, hasErrors } = compile(fence(body));
    expect(hasErrors).toBe(true);
    expect(ir.blocks).toMatchObject([
      { type: "code", data: { value: body }, diagnostics: [{ code: "YAML_PARSE_ERROR" }] },
    ]);
  });
});

describe("limits", () => {
  it.each([
    ["brackets", "[".repeat(50_000)],
    ["quotes", ">".repeat(50_000)],
    ["dashes", `${"- ".repeat(20_000)}a`],
    ["lazy lines", `> a\n${"b\n".repeat(9000)}`],
    ["stars", `${"*".repeat(5000)}a${"*".repeat(5000)}`],
    ["nested emphasis", `${"*a ".repeat(300)}b${" a*".repeat(300)}`],
    ["open comments", `a${"<!--".repeat(20_000)}`],
    ["cells", `${"a|".repeat(30_000)}\n${"-|".repeat(30_000)}`],
    ["characters", "a".repeat(600_000)],
    ["lines", "a\n".repeat(30_000)],
  ])("shows too many %s as plain text, after what came before", (_name, flood) => {
    const { ir, diagnostics } = compile(`# Before\n\n${flood}`);
    expect(diagnostics).toMatchObject([{ code: "LIMIT_EXCEEDED", position: { start: { line: 3 } } }]);
    expect(ir.blocks.map(({ type }) => type)).toEqual(["heading", "code"]);
    expect(ir.blocks[1].data.value === flood).toBe(true);
  });

  it("does not count what stands in fenced code", () => {
    const source = `\`\`\`\n${">".repeat(5000)}\n${"[*|".repeat(25_000)}\n\`\`\``;
    expect([types(source), codes(source)]).toEqual([["code"], []]);
    expect(codes("**bold** and ".repeat(1000))).toEqual([]);
  });

  it("warns of text that was decoded in the wrong encoding", () => {
    expect(codes(Buffer.from("# 你好", "utf16le").toString())).toEqual(["BAD_ENCODING"]);
  });

  it("answers what is not a string", () => {
    expect(codes(undefined)).toEqual(["INVALID_INPUT"]);
  });

  it("makes a valid document of any text", () => {
    const marks = [
      "\n",
      "\n\n",
      "\r",
      "---\n",
      "title: ",
      "> ",
      "- ",
      "1. ",
      "  ",
      "```",
      "ui:x\n",
      "a: ",
      "*",
      "[",
      "]",
      "[^a]",
      "[a]",
    ];
    const more = [
      ": ",
      "(#glyph:a)",
      "<div>",
      "</div>",
      "<b>",
      "</b>",
      "<!--",
      "|",
      "-|-\n",
      "[x] ",
      "\0",
      "\ud800",
      "\uFEFF",
      "www.a.b",
    ];
    const piece = fc.oneof({ arbitrary: fc.constantFrom(...marks, ...more), weight: 6 }, fc.string({ unit: "binary" }));
    const all = (value) =>
      typeof value !== "object"
        ? []
        : [...(value.id && value.position ? [value] : []), ...Object.values(value).flatMap(all)];
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
        const { ir, diagnostics } = compile(pieces.join(""));
        const ids = all(ir.blocks).map(({ id }) => id);
        expect(new Set(ids).size).toBe(ids.length);
        expect(JSON.parse(JSON.stringify(ir))).toStrictEqual(ir);
        expect(diagnostics.map(({ code }) => code)).not.toContain("LIMIT_EXCEEDED");
        for (const reference of ir.references) {
          expect(ids).toContain(reference.sourceBlockId);
          expect(ids.includes(reference.targetBlockId)).toBe(!reference.unresolved);
        }
      }),
      { seed: 9, numRuns: 400 },
    );
  });
});
