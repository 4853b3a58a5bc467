import fc from "fast-check";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { builtInRenderers, createGlyphRuntime, SSRPlaceholder } from "../index.js";
import { block, bomb, doc, paragraph } from "../runtime/fixtures/documents.js";

const onDiagnostic = vi.fn();
const { GlyphDocument } = createGlyphRuntime({ components: [bomb], onDiagnostic });

test.each([renderToString, renderToStaticMarkup])(
  "a throwing or malformed block spares the document (%#)",
  (render) => {
    onDiagnostic.mockClear();
    const html = render(
      <GlyphDocument
        ir={doc([block("a", "ui:bomb", 1), block("b", "heading", 7), paragraph("c"), block("d", "ui:bomb", "safe")])}
      />,
    );
    expect(html).toMatch(/ui:bomb block is not ready.*data.children must be a list.*Text of c.*Defused/s);
    expect(html).not.toContain("opacity:0");
    expect(onDiagnostic.mock.calls).toMatchObject([[{ details: { blockId: "b" } }]]);
  },
);

test("no JSON in a block takes the document with it", () => {
  const keys = [
    "children",
    "items",
    "subList",
    "value",
    "src",
    "url",
    "title",
    "alt",
    "depth",
    "start",
    "language",
    "type",
    "toString",
  ];
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom<unknown>(null, 1, true, "", "text", "link", "image", "strong", "#glyph:%"),
      fc.array(tie("json"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys), tie("json")),
    ),
  }));
  fc.assert(
    fc.property(json, (data) => {
      const shapes = [data, { children: [data], items: [data] }];
      const blocks = [...Object.keys(builtInRenderers), "other"].flatMap((type) =>
        shapes.map((shape) => block(type, type, shape)),
      );
      const odd = [data, { id: data, type: data, diagnostics: [{ position: { start: { line: data } } }] }] as any[];
      expect(renderToString(<GlyphDocument ir={doc([...blocks, ...odd, paragraph("end")])} />)).toContain(
        "Text of end",
      );
    }),
    { seed: 9, numRuns: 60 },
  );
});

test("HTML is sanitized, and a layout hint cannot add a style", () => {
  const layout = { mode: "document", maxWidth: "1px;position:fixed" } as const;
  const html = renderToString(
    <GlyphDocument ir={doc([block("a", "html", { value: "<b onclick=alert(1)>Hi</b>" })], { layout })} />,
  );
  expect(html).toContain(">Hi</b>");
  expect(html).not.toMatch(/alert|position:fixed/);
});

test("every slide can be read without scripts", () => {
  const ir = doc([paragraph("a"), paragraph("b")], { layout: { mode: "presentation" } });
  expect(renderToString(<GlyphDocument ir={ir} />)).toMatch(/Text of a.*1 \/ 2.*<noscript>.*Text of b/);
});

test("a placeholder stands for what needs a browser", () => {
  expect(renderToString(<SSRPlaceholder>Chart</SSRPlaceholder>)).toBe(
    '<div data-ssr-placeholder="" aria-hidden="true" style="width:100%;height:300px;background:var(--glyph-ssr-placeholder-bg, #f0f0f0)"></div>',
  );
});
