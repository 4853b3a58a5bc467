import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { layOut } from "./layout.js";
import { graphPage } from "./page.js";
import { drawGraph } from "./svg.js";

const node = (id: string) => ({ id, kind: "call", label: id });
const edge = (source: string, target: string) => ({ source, target, kind: "data" });

test("a program's text stays text, and the policy admits the style sheet alone", () => {
  const text = `"'></title><img src=x>&`;
  const nodes = [{ id: text, kind: text, label: text, typeSignature: text }, node("b")];
  const page = graphPage(drawGraph({ nodes, edges: [{ ...edge(text, "b"), kind: text, label: text }] }, "LR"), text);
  expect(page).not.toMatch(/<img|"'>/);
  expect(page).toContain("&#60;img src=x&#62;&#38;");
  const hash = createHash("sha256")
    .update(/<style>(.*)<\/style>/s.exec(page)![1])
    .digest("base64");
  expect(page).toContain(`"default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'sha256-${hash}'"`);
});

test("boxes keep apart, and a long edge passes beside them", () => {
  const edges = ["ab", "ac", "bd", "cd", "ad"].map(([from, to]) => edge(from, to));
  const { boxes, routes } = layOut({ nodes: [..."dcba"].map(node), edges }, 100);
  expect([..."abcd"].map((id) => boxes.get(id)!.layer)).toEqual([0, 1, 1, 2]);
  const [b, c, lane] = [boxes.get("b")!.across, boxes.get("c")!.across, routes[4][1].across];
  expect(Math.abs(b - c)).toBeGreaterThan(100);
  expect(Math.min(Math.abs(lane - b), Math.abs(lane - c))).toBeGreaterThan(50);
});

test("the drawing of a long chain that one input feeds throughout grows with its length alone", () => {
  const nodes = Array.from({ length: 3000 }, (_, index) => node(`${index}`));
  const edges = nodes.slice(1).flatMap(({ id }, index) => [edge(`${index}`, id), edge("0", id)]);
  const svg = drawGraph({ nodes, edges }, "TB");
  expect(svg.match(/class="edge"/g)).toHaveLength(edges.length);
  expect(svg.length).toBeLessThan(4_000_000);
});
