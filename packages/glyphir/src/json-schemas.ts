import { z } from "zod";
import { GlyphBlock } from "./block.js";
import { ErrorBody } from "./errors.js";
import { RealizationResult } from "./realization.js";
import { GlyphRequest } from "./request.js";
import { Reply, Routing, TargetDescriptor } from "./routing.js";
import { TrailEvent } from "./trail-event.js";

/**
 * JSON Schemas (draft 2020-12) of the protocol's objects, by name.
 * @example ajv.compile(jsonSchemas().GlyphBlock)
 */
export function jsonSchemas(): Record<string, Record<string, unknown>> {
  const all = { GlyphRequest, GlyphBlock, RealizationResult, Routing, Reply, TargetDescriptor, TrailEvent, ErrorBody };
  return Object.fromEntries(
    Object.entries(all).map(([title, schema]) => [title, { title, ...z.toJSONSchema(schema, { io: "input" }) }]),
  );
}
