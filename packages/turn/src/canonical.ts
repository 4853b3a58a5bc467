import { invoke } from "@earthcloud/agent";
import { Realize } from "@earthcloud/contracts";
import type { GlyphBlock, Origin, Segment, Warning } from "@earthcloud/glyphir";
import type { Operation } from "effection";

const MANDARIN = "zh-CN";
/** Nobody asked for these translations by name, so a pasted document must not cost minutes of them. */
const MOST_SEGMENTS = 100;

/** One sentence as a block of its own, with the turn's tone. Its constraints are for the answer, so they stay behind. */
function alone(block: GlyphBlock, segment: Segment, text: string): GlyphBlock {
  const offset = segment.span?.start ?? 0;
  const slots = segment.slots?.map(({ span, ...slot }) => ({
    ...slot,
    ...(span && { span: { start: span.start - offset, end: span.end - offset } }),
  }));
  return {
    glyphir_id: block.glyphir_id,
    surface: { text, lang: segment.lang ?? block.surface?.lang },
    segments: [{ segment_id: segment.segment_id, slots }],
    meaning: { tone: block.meaning?.tone, intent: segment.intent },
  };
}

/** The block with each segment's Mandarin canonical, or a warning that says why one is missing. */
export function* withCanonical(block: GlyphBlock, min_confidence?: number): Operation<GlyphBlock> {
  const warnings = new Map<string, Warning>();
  const warn = (code: string, message: string): unknown => warnings.set(message, { code, message });
  const paraphrased: string[] = [];
  const sources = new Set<string>();
  const segments = [...(block.segments ?? [])];
  for (const [n, segment] of segments.slice(0, MOST_SEGMENTS).entries()) {
    if (!segment.text) continue;
    const glyphir_block = alone(block, segment, segment.text);
    const { realization_result } = yield* invoke(
      Realize.realize({ glyphir_block, target_langs: [MANDARIN], min_confidence }),
    );
    for (const { reason } of realization_result.unavailable) warn("no_canonical", `No canonical. ${reason}`);
    for (const realization of realization_result.realizations) {
      segments[n] = { ...segment, canonical: realization.text };
      if (realization.method === "template") paraphrased.push(segment.segment_id);
      sources.add(realization.source);
      for (const { code, message } of realization.warnings)
        warn(code, `Canonical of ${segment.segment_id}: ${message}`);
    }
  }
  if (segments.length > MOST_SEGMENTS)
    warn("no_canonical", `Only the first ${MOST_SEGMENTS} segments get a canonical.`);
  const canonical: Origin = {
    model: [...sources].join(", "),
    ...(paraphrased.length > 0 && { method: "paraphrase", segments: paraphrased }),
  };
  return {
    ...block,
    segments,
    provenance: { ...block.provenance, ...(sources.size > 0 && { canonical }) },
    warnings: [...(block.warnings ?? []), ...warnings.values()],
  };
}
