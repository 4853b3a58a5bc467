import type { TrailEvent } from "@earthcloud/glyphir";
import type { Localized } from "../components/look/formats.js";
import { isMasked, type TurnPayload, type TurnRecord } from "../components/turn/record.js";
import type { Block, GlyphDocumentIR } from "../document/ir.js";
import { componentBlock, documentOf } from "./document.js";
import { replyBlocks } from "./reply-blocks.js";

/** A record of a trail, the answer to a turn, or an event alone. */
export type TrailEntry = TurnRecord | TrailEvent | (TurnPayload & { trail_event?: TrailEvent | undefined });

export interface TrailDocumentOptions extends Localized {
  /** The reader's language, which is shown beside the speaker's where a turn has it. Default: the `locale`. */
  lang?: string;
}

/** Only what is shown: an export's proofs and salts stay out of the document. */
function recordOf(entry: TrailEntry, index: number): TurnRecord {
  const { trail_event = entry as TrailEvent, payload, erased, ...answer } = (entry ?? {}) as TurnRecord;
  if (typeof trail_event?.event_id !== "string") {
    throw new TypeError(`Entry ${index} has no trail_event. Show a turn that wrote no trail with blockToDocument`);
  }
  if (erased) return { trail_event, erased };
  return { trail_event, erased: false, payload: "glyphir_block" in answer ? (answer as TurnPayload) : payload };
}

function repliesOf({ payload = {} }: TurnRecord, id: string): Block[] {
  const { target, text, original } = payload.reply ?? {};
  // A person's answer is a user's text like any other.
  if (!target || target.startsWith("human:")) return [];
  const blocks = (markdown: string | undefined, part: "reply" | "original"): Block[] =>
    // Markdown would take the stars of masked data for emphasis or a rule.
    !markdown || (isMasked(payload) && markdown.includes("***")) ? [] : replyBlocks(markdown, id, part);
  return [...blocks(text, "reply"), ...blocks(original?.text, "original")];
}

/**
 * A conversation as a document: one `ui:turn` block for each event, in the order given, with the event's id. An event
 * that is given twice is shown once, as it was last given. Replies are read as Markdown, unless a person wrote them;
 * what a speaker said never is. It renders with `builtinComponents`.
 * @example <GlyphDocument ir={trailToDocument((await client.trail.export("trail_desk")).events)} />
 */
export function trailToDocument(records: readonly TrailEntry[], options: TrailDocumentOptions = {}): GlyphDocumentIR {
  if (!Array.isArray(records))
    throw new TypeError("trailToDocument needs an array: of an export or a page, give its events");
  const { lang, locale } = options;
  const all = records.map(recordOf);
  const byId = new Map(all.map((record) => [record.trail_event.event_id, record]));
  const blocks = [...byId].map(([id, record]): Block => {
    const children = repliesOf(record, id);
    return { ...componentBlock(id, "turn", { record, lang, locale }), ...(children.length > 0 && { children }) };
  });
  return documentOf(all[0]?.trail_event.trail_id ?? "trail", blocks);
}
