import type { PipelineGraph } from "@earthcloud/client";
import { memo, type ReactElement } from "react";
import { useFormats } from "../../kit/index.js";
import { NODE, type Point } from "./layout.js";
import { useMessages } from "./messages.js";
import type { Call, State } from "./progress.js";

/** Each state has a shape as well as a colour, drawn around the origin. */
const MARKS: Record<State, string> = {
  waiting: "M0-5a5 5 0 1 0 .01 0M0-2.5V0l2 1.2",
  missing: "M-2.5-4v8M2.5-4v8",
  running: "M0-5a5 5 0 1 1-5 5",
  done: "M-4.5 0l3 3.5 6-7",
  failed: "M-4-4l8 8M4-4l-8 8",
  skipped: "M0-5a5 5 0 1 0 .01 0M-3.5 3.5l7-7",
  stopped: "M-4-4h8v8h-8z",
  earlier: "M0-4l-4 4 4 4M5-4L1 0l4 4",
  unreported: "M-4 0h8",
};

/** As much as fits in so many narrow characters. Those of East Asian scripts count double. */
function clipped(text: string, room: number): string {
  let [kept, used] = ["", 0];
  for (const char of text) {
    used += char >= "\u2e80" ? 2 : 1;
    if (used > room) return `${[...kept].slice(0, -1).join("")}…`;
    kept += char;
  }
  return kept;
}

interface NodeProps {
  node: PipelineGraph["nodes"][number];
  at: Point;
  /** The labels of its sources, for those who cannot see the edges. */
  after: string;
  state?: State;
  call?: Call;
}

export const GraphNode = memo(function GraphNode({ node, at, after, state, call }: NodeProps): ReactElement {
  const [text, formats] = [useMessages(), useFormats()];
  const { kind, label, typeSignature } = node;
  const ms = state === "done" ? call?.ms : undefined;
  const time = ms === undefined ? "" : ` · ${ms < 0.1 ? `< ${formats.duration(0.1)}` : formats.duration(ms)}`;
  const times = call && call.started > 1 ? ` ×${formats.compact(call.started)}` : "";
  const status = state && text.states[state] + time + times;
  const about = [`${text.kinds[kind]} ${label}`, status, call?.error, after && text.after(after)].filter(Boolean);
  const [, name, title = label] = (kind === "call" && /^(?:(.*) = )?(?:.*\.(?=[A-Z]))?(.*)$/s.exec(label)) || [];
  const isEnd = kind === "input" || kind === "output";
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a group of shapes is not interactive
    <g
      className="pipe-node"
      data-kind={kind}
      data-state={state}
      role="img"
      aria-label={about.join(", ")}
      transform={`translate(${at.x - NODE.width / 2} ${at.y - NODE.height / 2})`}
    >
      <title>{[...about, clipped(typeSignature, 400)].join("\n")}</title>
      <rect {...NODE} rx={isEnd ? NODE.height / 2 : 8} />
      <text className="pipe-node-name" x={16} y={20}>
        {clipped(title, 17)}
        {name && title.length < 13 && <tspan dx={6}>{clipped(name, 18 - title.length)}</tspan>}
      </text>
      {state && (
        <g transform="translate(21 33)">
          <path d={MARKS[state]} />
        </g>
      )}
      <text className="pipe-node-note" x={state ? 32 : 16} y={37}>
        {status ?? clipped(`${text.kinds[kind]} · ${typeSignature}`, 23)}
      </text>
    </g>
  );
});
