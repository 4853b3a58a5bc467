import { invoke } from "@earthcloud/agent";
import { Realize, Route, Trail, type TrailRecord } from "@earthcloud/contracts";
import {
  Capabilities,
  EarthCloudError,
  GlyphBlock,
  GlyphRequest,
  LanguageTag,
  Name,
  newId,
  TargetLangs,
} from "@earthcloud/glyphir";
import { parseTurn } from "@earthcloud/turn";
import type { Operation } from "effection";
import { z } from "zod";

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  description: string;
  input: Input;
  readOnly: boolean;
  run(input: z.output<Input>): Operation<object>;
}

const tool = <Input extends z.ZodObject>(definition: Tool<Input>): Tool => definition as unknown as Tool;

const Text = GlyphRequest.shape.turn.shape.text;
const lang = LanguageTag.optional().describe("The text's language. Detected when absent.");
/** A model should not have to copy a whole block from one call to the next. */
const Subject = z.object({
  text: Text.optional().describe("Give this or glyphir_block."),
  lang,
  glyphir_block: GlyphBlock.optional().describe("As parse gives it."),
});

function neither(other: string): never {
  throw new EarthCloudError("invalid_request", `Missing 'text' or '${other}' field.`);
}

export const tools: Record<string, Tool> = {
  parse: tool({
    description:
      "Reads a message in any language: its language, intent, slots (dates, amounts, addresses), tone and safety. Records it in the trail.",
    input: z.object({
      text: Text.optional().describe("The message. Give this or request."),
      lang,
      target_langs: TargetLangs.optional().describe("Languages to translate it into as well."),
      session_id: Name.optional().describe("The conversation."),
      request: GlyphRequest.optional().describe("A whole request, for further options."),
    }),
    readOnly: false,
    run: ({ request, text, session_id, ...turn }) =>
      parseTurn({ request: request ?? { session_id, turn: { text: text ?? neither("request"), ...turn } } }),
  }),
  realize: tool({
    description: "Translates a text or a block. Languages that nothing can serve are listed as unavailable.",
    input: Subject.extend(Realize.operations.realize.input.omit({ glyphir_block: true }).shape),
    readOnly: true,
    run({ text, lang, glyphir_block, ...rest }) {
      const block = glyphir_block ?? {
        glyphir_id: newId("gph"),
        surface: { text: text ?? neither("glyphir_block"), lang },
      };
      return invoke(Realize.realize({ glyphir_block: block, ...rest }));
    },
  }),
  route: tool({
    description: "Ranks the agents, tools, models and people that could handle a message or a block, with reasons.",
    input: Subject.extend({
      capabilities: Capabilities.optional().describe('Further targets, such as "tool:search".'),
    }),
    readOnly: true,
    *run({ text, lang, glyphir_block, capabilities }) {
      const options = { canonical: false, write_trail: false };
      const block =
        glyphir_block ??
        (yield* parseTurn({ request: { turn: { text: text ?? neither("glyphir_block"), lang }, options } }))
          .glyphir_block;
      return yield* invoke(Route.route({ glyphir_block: block, capabilities }));
    },
  }),
  trail_find: tool({
    description: "Looks up one recorded turn, with what was said, by exactly one of its ids.",
    input: Trail.operations.find.input.omit({ request: true, salt: true }),
    readOnly: true,
    run: (ids): Operation<{ record: TrailRecord | null }> => invoke(Trail.find(ids)),
  }),
  trail_list: tool({
    description:
      "Lists the trails (one for each conversation), or with trail_id or session_id their events, a page at a time.",
    input: Trail.operations.list.input.omit({ of: true }),
    readOnly: true,
    run: (query) => invoke(Trail.list({ of: query.trail_id || query.session_id ? "events" : "trails", ...query })),
  }),
};
