import { type Dag, layOut, type Slot } from "./layout.js";

export type Direction = "TB" | "LR";

const WIDTH = 200;
const HEIGHT = 46;
const BETWEEN_LAYERS = 48;
const MARGIN = 8;
/** Characters that fit a box. The whole text is in its tooltip. */
const ROOM = 25;

/** Makes text safe between tags and in a quoted attribute. */
export const escapeText = (text: string): string =>
  String(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const shorten = (text: string): string => escapeText(text.length > ROOM ? `${text.slice(0, ROOM - 1)}…` : text);

/** Draws a graph. Its colours come from the page's style sheet, by `data-kind`. */
export function drawGraph(dag: Dag, direction: Direction): string {
  const [breadth, depth] = direction === "TB" ? [WIDTH, HEIGHT] : [HEIGHT, WIDTH];
  const layout = layOut(dag, breadth);
  const startOf = (layer: number): number => MARGIN + layer * (depth + BETWEEN_LAYERS);
  const point = (across: number, along: number): [number, number] =>
    direction === "TB" ? [across, along] : [along, across];

  function step(from: Slot, to: Slot): string {
    const [leave, arrive] = [startOf(from.layer) + depth, startOf(to.layer)];
    const middle = (leave + arrive) / 2;
    return `L${point(from.across, leave)} C${point(from.across, middle)} ${point(to.across, middle)} ${point(to.across, arrive)}`;
  }

  const edges = dag.edges.map(({ kind, label }, index) => {
    const [first, ...rest] = layout.routes[index] ?? [];
    if (!first) return "";
    const steps = rest.map((slot, place) => step(rest[place - 1] ?? first, slot));
    const path = `M${point(first.across, startOf(first.layer) + depth)} ${steps.join(" ")}`;
    return `<path class="edge" data-kind="${escapeText(kind)}" d="${path}" marker-end="url(#arrow)"><title>${escapeText(label ?? kind)}</title></path>`;
  });
  const nodes = dag.nodes.map(({ id, kind, label, typeSignature = "" }) => {
    const slot = layout.boxes.get(id);
    if (!slot) return "";
    return `<g class="node" data-kind="${escapeText(kind)}" transform="translate(${point(slot.across - breadth / 2, startOf(slot.layer))})">
<title>${escapeText(`${kind} ${label}: ${typeSignature}`)}</title><rect width="${WIDTH}" height="${HEIGHT}" rx="6"/>
<text x="${WIDTH / 2}" y="19">${shorten(label)}</text><text class="type" x="${WIDTH / 2}" y="36">${shorten(typeSignature)}</text></g>`;
  });
  const [width, height] = point(layout.breadth, startOf(layout.layers));
  return `<svg width="${width}" height="${height}" aria-label="The pipeline's graph">
<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0,0 8,4 0,8z"/></marker>
${edges.join("\n")}
${nodes.join("\n")}
</svg>`;
}
