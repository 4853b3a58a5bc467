// @vitest-environment jsdom
import { act, fireEvent, render, renderHook } from "@testing-library/react";
import { memo } from "react";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import {
  ComponentRegistry,
  GlyphDocument,
  RuntimeProvider,
  SSRPlaceholder,
  useGlyphTheme,
  useLayout,
  useRuntime,
} from "../index.js";
import { block, bomb, component, doc, group, paragraph } from "./fixtures/documents.js";
import { show, stubObserver } from "./fixtures/page.js";

test("mounted documents follow new components and themes", () => {
  const { $, runtime, container } = show(doc([block("a", "ui:note", { say: "hi" })]));
  expect(container.textContent).toMatch(/Unknown block type: ui:note.*"say": "hi"/s);
  const themeDefaults = { "--glyph-note": "red", "--glyph-text": "pink" };
  act(() =>
    runtime.registerComponent(
      component(
        "ui:note",
        memo(({ data }) => <b>{data.say}</b>),
        { themeDefaults },
      ),
    ),
  );
  expect($("[data-glyph-document=doc-1] [data-glyph-layout=document] [data-glyph-block=a] b").textContent).toBe("hi");
  act(() => runtime.setTheme({ name: "night", variables: { "--glyph-bg": "#111" } }));
  const { style } = $("[data-glyph-theme=night]");
  expect(["bg", "text", "note"].map((name) => style.getPropertyValue(`--glyph-${name}`))).toEqual([
    "#111",
    "#d4dae3",
    "red",
  ]);
});

const Override = ({ block }) => <i>{block.id}</i>;

test("an override wins over a component and a built-in renderer", () => {
  const { container } = show(doc([block("a", "ui:bomb", 1), paragraph("b")]), {
    components: [bomb],
    overrides: { "ui:bomb": Override, paragraph: Override },
  });
  expect(container.textContent).toBe("ab");
});

test.each(["constructor", "__proto__", "toString"])("the type %s finds no renderer", (type) => {
  expect(show(doc([block("a", type, {})])).container.textContent).toContain(`Unknown block type: ${type}`);
});

test("the registry refuses a bad list whole, replaces a type, and notifies until told not to", () => {
  const registry = new ComponentRegistry();
  const listener = vi.fn();
  const stop = registry.subscribe(listener);
  expect(() => registry.registerAll([bomb, { ...group, type: "group" as any }])).toThrow(
    /"group": its type must be "ui:"/,
  );
  expect(() => registry.registerComponent({ type: "ui:x" } as any)).toThrow(/schema.*render/);
  expect(registry.has("ui:bomb")).toBe(false);
  registry.registerComponent(bomb);
  stop();
  const later = { ...bomb };
  registry.registerComponent(later);
  expect(registry.getRenderer("ui:bomb")).toBe(later);
  expect(registry.getRegisteredTypes()).toEqual(["ui:bomb"]);
  expect(listener).toHaveBeenCalledOnce();
});

test("hooks have defaults, or say which provider they need", () => {
  expect(() => renderHook(useRuntime)).toThrow(/RuntimeProvider/);
  expect(() => renderHook(useGlyphTheme)).toThrow(/ThemeProvider/);
  expect(() => render(<GlyphDocument ir={doc([])} />)).toThrow(/RuntimeProvider/);
  expect(renderHook(useLayout).result.current).toEqual({ mode: "document", spacing: "normal" });
  const registry = new ComponentRegistry();
  const wrapper = ({ children }) => (
    <RuntimeProvider registry={registry} theme="dark">
      {children}
    </RuntimeProvider>
  );
  const [runtime, theme] = renderHook(() => [useRuntime(), useGlyphTheme()] as const, { wrapper }).result.current;
  expect(runtime.theme).toBe(theme);
  expect(theme.isDark).toBe(true);
  expect(
    render(
      <SSRPlaceholder>
        <p>Here</p>
      </SSRPlaceholder>,
    ).container.innerHTML,
  ).toBe("<p>Here</p>");
});

test("only interactive blocks get onInteraction, and events gain the document's id", () => {
  const event = { kind: "custom:press", payload: {}, timestamp: "now", blockId: "a", blockType: "ui:key" } as const;
  const key = component(
    "ui:key",
    ({ onInteraction }) => onInteraction && <button type="button" onClick={() => onInteraction(event)} />,
  );
  const ir = doc([block("a", "ui:key", {}, { metadata: { interactive: true } }), block("b", "ui:key", {})]);
  expect(show(ir, { components: [key] }).$("button")).toBeNull();
  const onInteraction = vi.fn();
  fireEvent.click(show(ir, { components: [key], onInteraction }).getByRole("button"));
  expect(onInteraction.mock.calls).toEqual([[{ ...event, documentId: "doc-1" }]]);
});

test("a component gets parsed data, or raw data and one diagnostic", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const onDiagnostic = vi.fn();
  const count = component("ui:count", ({ data }) => `${data.n};`, { schema: z.object({ n: z.number().default(5) }) });
  const make = () => doc([block("a", "ui:count", {}), block("b", "ui:count", { n: "x" })]);
  const { container, update } = show(make(), { components: [count], onDiagnostic });
  update(make());
  expect(container.textContent).toBe("5;x;");
  expect(onDiagnostic.mock.calls).toMatchObject([
    [{ severity: "warning", message: expect.stringContaining("data.n") }],
  ]);
});

test("a block that throws is reported once, spares the rest, and recovers with new data", () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const onDiagnostic = vi.fn();
  const make = (data) => doc([block("a", "ui:bomb", data), paragraph("b")]);
  const { container, update } = show(make(1), { components: [bomb], onDiagnostic });
  update(make(2));
  expect(container.textContent).toMatch(/Boom.*Text of b/);
  expect(onDiagnostic.mock.calls).toMatchObject([
    [{ severity: "error", code: "RUNTIME_RENDER_ERROR", source: "runtime" }],
  ]);
  update(make("safe"));
  expect(container.textContent).toBe("DefusedText of b");
});

test("a block that holds itself stops at the limit", () => {
  const loop = block("a", "ui:group", {});
  loop.children = [loop];
  expect(show(doc([loop]), { components: [group] }).getByRole("alert").textContent).toContain("32 deep");
});

test("components follow the container's tier", () => {
  const observers = stubObserver("ResizeObserver");
  const tier = component("ui:tier", ({ container }) => container.tier);
  const { container, unmount } = show(doc([block("a", "ui:tier", {})]), { components: [tier] });
  const tiers = [0, 884, 883, 899, 484, 483, 499, 500, 900].map((width) => {
    act(() => observers()[0]!.notify([{ contentRect: { width } }]));
    return container.textContent;
  });
  expect(tiers.join(" ")).toBe("wide wide standard standard standard compact compact standard wide");
  unmount();
  expect(observers()).toEqual([]);
});
