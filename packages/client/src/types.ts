import type {
  Capabilities,
  GlyphBlock,
  GlyphRequest,
  RealizationResult,
  Reply,
  Routing,
  TrailEvent,
} from "@earthcloud/glyphir";

export interface ParseAnswer {
  glyphir_block: GlyphBlock;
  realization_result?: RealizationResult;
  trail_event?: TrailEvent;
}

export interface TurnInput {
  request: GlyphRequest;
  capabilities?: Capabilities;
  dispatch?: boolean;
}

export interface TurnAnswer extends ParseAnswer {
  routing?: Routing;
  reply?: Reply;
}

export interface EventFilter {
  trail_id?: string;
  session_id?: string;
  world?: string;
  room?: string;
  intent?: string;
  lang?: string;
  card_id?: string;
  type?: string;
  since?: string | Date;
  until?: string | Date;
  /** Only events with a greater index. */
  after?: number;
}

export interface Search extends EventFilter {
  /** Only events with a lower index. */
  before?: number;
  order?: "asc" | "desc";
  limit?: number;
  cursor?: string;
}

export interface TrailSummary {
  trail_id: string;
  events: number;
  first_at: string;
  last_at: string;
}

export type Payload = Partial<Omit<TurnAnswer & TurnInput, "trail_event" | "dispatch">> & Record<string, unknown>;

export interface TrailRecord {
  trail_event: TrailEvent;
  payload?: Payload;
  erased: boolean;
}

export interface Checkpoint {
  origin: string;
  size: number;
  root: string;
  note: string;
  verifier_key: string;
}

export interface Proof {
  size: number;
  root: string;
  hashes: string[];
}

export interface TrailExport {
  format: "earthcloud-trail-export";
  version: number;
  trail_id: string;
  payloads: boolean;
  verifier_key: string;
  checkpoint: string;
  manifest: string;
  events: (TrailRecord & { salt?: string; proof: string[] })[];
}
