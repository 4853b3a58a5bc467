import type { PipelineGraph } from "@earthcloud/client";
import { type ReactElement, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import { Badge, Button, Card, useFormats } from "../../kit/index.js";
import { layOut, type Point, pathOf, sourcesOf } from "./layout.js";
import { useMessages } from "./messages.js";
import { GraphNode } from "./node.js";
import { type Progress, statesOf } from "./progress.js";
import "./graph.css";

const DRAWN = { nodes: 2000, edges: 8000 };
/** Below this a graph scrolls, unless the reader asks for it to fit. */
const LEGIBLE = 0.75;

interface GraphCardProps {
  graph?: PipelineGraph;
  progress?: Progress;
  /** The source has changed since, and does not compile. */
  stale?: boolean;
}

export function GraphCard({ graph, progress, stale }: GraphCardProps): ReactElement {
  const [text, formats] = [useMessages(), useFormats()];
  const tooLarge = graph && (graph.nodes.length > DRAWN.nodes || graph.edges.length > DRAWN.edges);
  if (graph?.nodes.length && !tooLarge) return <Drawing graph={graph} progress={progress} stale={stale} />;
  return (
    <Card title={text.graph} flush>
      <p className="pipe-canvas pipe-no-graph">
        {tooLarge ? text.tooLarge(formats.number(graph.nodes.length), formats.number(graph.edges.length)) : text.none}
      </p>
    </Card>
  );
}

function Drawing({ graph, progress, stale }: GraphCardProps & { graph: PipelineGraph }): ReactElement {
  const text = useMessages();
  const arrow = useId();
  const canvas = useRef<HTMLElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const [zoom, setZoom] = useState<number>();
  const { layout, paths, after } = useMemo(() => {
    const layout = layOut(graph);
    const labels = new Map(graph.nodes.map(({ id, label }) => [id, label]));
    const named = (ids: string[]): string =>
      ids
        .slice(0, 10)
        .map((id) => labels.get(id))
        .join(", ");
    const after = new Map([...sourcesOf(graph)].map(([id, sources]) => [id, named(sources)]));
    return { layout, after, paths: graph.edges.map((edge) => pathOf(layout, edge)) };
  }, [graph]);
  const states = useMemo(() => progress && statesOf(graph, progress), [graph, progress]);

  useLayoutEffect(() => {
    const element = canvas.current as HTMLElement;
    const measure = (): void => setRoom({ width: element.offsetWidth, height: element.offsetHeight - 2 });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  const fitting = Math.min(1, room.width / layout.width, room.height / layout.height);
  const scale = zoom ?? Math.max(LEGIBLE, fitting);
  const isOff = (id: string): boolean => ["skipped", "stopped"].includes(states?.get(id) ?? "");
  const actions = (
    <>
      {stale && <Badge tone="warning">{text.stale}</Badge>}
      {(["control", "fallback"] as const).map(
        (kind) =>
          graph.edges.some((edge) => edge.kind === kind) && (
            <span key={kind} className="pipe-key" data-kind={kind}>
              {text[kind]}
            </span>
          ),
      )}
      <Button kind="quiet" small aria-label={text.zoomOut} onClick={() => setZoom(Math.max(fitting / 2, scale / 1.3))}>
        −
      </Button>
      <Button
        kind="quiet"
        small
        aria-label={text.zoomIn}
        onClick={() => setZoom(Math.min(2, Math.max(0.2, scale * 1.3)))}
      >
        +
      </Button>
      <Button kind="quiet" small onClick={() => setZoom(fitting)}>
        {text.fit}
      </Button>
    </>
  );
  return (
    <Card title={text.graph} actions={actions} flush>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard */}
      <section className="pipe-canvas" ref={canvas} dir="ltr" tabIndex={0} aria-label={text.steps}>
        {/* biome-ignore lint/a11y/noSvgWithoutTitle: each node has its own name */}
        <svg
          width={Math.floor(layout.width * scale)}
          height={Math.floor(layout.height * scale)}
          viewBox={`0 0 ${layout.width} ${layout.height}`}
        >
          <marker id={arrow} markerUnits="userSpaceOnUse" markerWidth={7} markerHeight={8} refX={1} refY={4}>
            <path d="M0 0l7 4-7 4z" />
          </marker>
          <g className="pipe-edges" markerEnd={`url(#${arrow})`}>
            {graph.edges.map(({ id, source, target, kind }, index) => (
              <path
                key={id}
                d={paths[index]}
                data-kind={kind}
                data-state={isOff(source) || isOff(target) ? "off" : states?.get(source)}
              />
            ))}
          </g>
          {graph.nodes.map((node) => (
            <GraphNode
              key={node.id}
              node={node}
              at={layout.nodes.get(node.id) as Point}
              after={after.get(node.id) ?? ""}
              state={states?.get(node.id)}
              call={progress?.calls.get(node.id)}
            />
          ))}
        </svg>
      </section>
    </Card>
  );
}
