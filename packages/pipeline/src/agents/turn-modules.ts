import { invoke } from "@earthcloud/agent";
import { EventDraft, Parse, Realize, Route, Trail, TrailPayload } from "@earthcloud/contracts";
import { EarthCloudError, GlyphRequest, LanguageTag, newId, Surface, TrailEvent, validate } from "@earthcloud/glyphir";
import { z } from "zod";
import type { Module } from "../modules/module.js";
import { defineModule } from "./define-module.js";
import { ParsedBlock, ParsedSlot } from "./parsed-block.js";

const SHARED = { namespace: "turn", tags: ["turn"] };

const parse = defineModule({
  ...SHARED,
  name: "Parse",
  description: "Reads a text, or a whole request, into a block. It fills in no canonical and writes no trail.",
  input: z.object({ request: z.union([z.string(), GlyphRequest]) }),
  output: z.object({ glyphir_block: ParsedBlock }),
  *run({ request: given }) {
    const request = validate(GlyphRequest, typeof given === "string" ? { turn: { text: given } } : given);
    return (yield* invoke(Parse.parse({ request }))) as { glyphir_block: z.infer<typeof ParsedBlock> };
  },
});

const slots = defineModule({
  ...SHARED,
  name: "Slots",
  description: "The slots of all a block's sentences, in order; with a name, only those of that name.",
  input: z.object({
    glyphir_block: z.object({ segments: z.array(z.object({ slots: z.array(ParsedSlot) })) }),
    name: z.string().optional(),
  }),
  output: z.object({ slots: z.array(ParsedSlot) }),
  run({ glyphir_block, name }) {
    const all = glyphir_block.segments.flatMap((segment) => segment.slots);
    return { slots: all.filter((slot) => name === undefined || slot.name === name) };
  },
});

const realize = defineModule({
  ...SHARED,
  ...Realize.operations.realize,
  name: "Realize",
  description: "Puts a block into other languages. One that nothing can serve is listed as unavailable.",
  run: (input) => invoke(Realize.realize(input)),
});

const translate = defineModule({
  ...SHARED,
  name: "Translate",
  description: "Puts a text into a language, and fails if nothing can. The text's own is detected unless it is given.",
  input: z.object({ text: Surface.shape.text, to: LanguageTag, from: LanguageTag.optional() }),
  output: z.object({ text: z.string() }),
  *run({ text, to, from }) {
    // "und" is the language of a speaker who wrote only a number or an emoji.
    if (to === "und" || !text.trim()) return { text };
    const glyphir_block = { glyphir_id: newId("gph"), surface: { text, lang: from } };
    const { realization_result } = yield* invoke(Realize.realize({ glyphir_block, target_langs: [to] }));
    const [made] = realization_result.realizations;
    if (made) return { text: made.text };
    throw new EarthCloudError(
      "unavailable",
      realization_result.unavailable[0]?.reason ?? `Nothing translates into ${to}.`,
    );
  },
});

const route = defineModule({
  ...SHARED,
  ...Route.operations.route,
  name: "Route",
  description: "Ranks the host's targets, and any others that are offered, for a block.",
  run: (input) => invoke(Route.route(input)),
});

const PLACE = { version: true, index: true, seq: true } as const;
const Appended = TrailEvent.required(PLACE);

const appendTrail = defineModule({
  ...SHARED,
  name: "AppendTrail",
  description: "Appends an event to a trail, with what was said as its payload, and gives the event as it was logged.",
  // The operation's `writer` is no parameter, and the log refuses an event that holds one.
  input: z.object({
    event: EventDraft.omit({ ...PLACE, prev: true, payload_hash: true, writer: true }),
    payload: TrailPayload.optional(),
  }),
  output: z.object({ trail_event: Appended }),
  *run({ event, payload }) {
    const { glyphir_id, session_id, surface, meaning } = payload?.glyphir_block ?? {};
    const labels = { glyphir_id, session_id, lang: surface?.lang, intent: meaning?.intent?.kind };
    const input = validate(Trail.operations.append.input, { event: { ...labels, ...event }, payload });
    return (yield* invoke(Trail.append(input))) as { trail_event: z.infer<typeof Appended> };
  },
});

/**
 * `Parse`, `Slots`, `Realize`, `Translate`, `Route` and `AppendTrail`, in the namespace `turn`. They dispatch to the four
 * agents, which a host installs.
 * @example const engine = createEngine({ modules: turnModules });
 */
export const turnModules: Module[] = [parse, slots, realize, translate, route, appendTrail];
