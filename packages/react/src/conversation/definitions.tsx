import {
  GlyphBlock,
  GlyphRequest,
  Intent,
  RealizationResult,
  Reply,
  Routing,
  Slot,
  TrailEvent,
  Warning,
} from "@earthcloud/glyphir";
import type { ReactElement, ReactNode } from "react";
import { z } from "zod";
import {
  Canonical,
  IntentBars,
  RouteCard,
  SlotText,
  ToneTags,
  Translations,
  TurnCard,
  Warnings,
} from "../components/index.js";
import { card, root, small, stack } from "../components/look/styles.js";
import type { GlyphComponentDefinition, GlyphComponentProps } from "../registry/definition.js";

const Framed = z.object({ title: z.string().optional(), locale: z.enum(["en", "zh"]).optional() });

/** A card, under its title if it has one. */
function Panel({ title, children }: { title: string | undefined; children: ReactNode }): ReactElement {
  return (
    <div style={{ ...root, ...card, ...stack(0.75), height: "100%" }}>
      {title && <h2 style={{ ...small, fontWeight: 600 }}>{title}</h2>}
      {children}
    </div>
  );
}

function framed<Data extends z.infer<typeof Framed>>(
  name: string,
  schema: z.ZodType<Data>,
  draw: (data: Data) => ReactNode,
): GlyphComponentDefinition<Data> {
  return { type: `ui:${name}`, schema, render: ({ data }) => <Panel title={data.title}>{draw(data)}</Panel> };
}

const TurnData = Framed.omit({ title: true }).extend({
  lang: z.string().optional(),
  record: z.object({
    trail_event: TrailEvent,
    erased: z.boolean().optional(),
    payload: z
      .looseObject({
        request: GlyphRequest.optional(),
        glyphir_block: GlyphBlock.optional(),
        realization_result: RealizationResult.optional(),
        routing: Routing.optional(),
        reply: Reply.optional(),
      })
      .optional(),
  }),
});

/** The block's children are the reply; those whose `metadata.part` is `original` are what it was translated from. */
function Turn({ data, block, renderBlock }: GlyphComponentProps<z.infer<typeof TurnData>>): ReactElement {
  const draw = (original: boolean): ReactNode => {
    const own = block.children?.filter(({ metadata }) => (metadata?.part === "original") === original) ?? [];
    return own.length > 0 && own.map((child) => <div key={child.id}>{renderBlock(child, 0)}</div>);
  };
  return <TurnCard {...data} reply={{ text: draw(false), original: draw(true) }} />;
}

function define(): GlyphComponentDefinition[] {
  const text = { text: z.string(), slots: z.array(Slot).optional(), lang: z.string().optional() };
  const canonical = { block: GlyphBlock, readings: z.array(z.string()).optional() };
  return [
    framed("slot-text", Framed.extend(text), (data) => <SlotText {...data} />),
    framed("intent", Framed.extend({ intent: Intent }), (data) => <IntentBars {...data} />),
    framed("tone", Framed.extend({ block: GlyphBlock }), (data) => <ToneTags {...data} />),
    framed("canonical", Framed.extend(canonical), ({ block, locale, readings }) => (
      <Canonical block={block} locale={locale} pinyin={readings && (() => readings)} />
    )),
    framed("translations", Framed.extend({ result: RealizationResult }), (data) => <Translations {...data} />),
    framed("route", Framed.extend({ routing: Routing }), (data) => <RouteCard {...data} />),
    framed("warnings", Framed.extend({ warnings: z.array(Warning) }), (data) => <Warnings {...data} />),
    { type: "ui:turn", schema: TurnData, render: Turn },
  ];
}

/**
 * The components for blocks, routes and turns, which `blockToDocument` and `trailToDocument` need.
 * @example const { GlyphDocument } = createGlyphRuntime({ components: builtinComponents });
 */
export const builtinComponents: GlyphComponentDefinition[] = /* @__PURE__ */ define();
