import { z } from "zod";
import { Name } from "./fields.js";

export const ContextLinks = z.looseObject({
  world: Name.optional(),
  room: Name.optional(),
  message_id: Name.optional(),
});
export type ContextLinks = z.infer<typeof ContextLinks>;

export const Participants = z.looseObject({
  speaker: z.looseObject({ role: Name.optional(), card_id: Name.optional(), rp_id: Name.optional() }).optional(),
  audience: z.array(z.string()).optional(),
  tools: z.array(z.string()).optional(),
});
export type Participants = z.infer<typeof Participants>;

export const SafetyContext = z.looseObject({
  sensitivity: z.enum(["normal", "elevated", "high"]).optional(),
  domains: z.array(Name).optional().describe("Such as medical, legal, financial and self_harm."),
  personal_data: z.array(Name).optional().describe("The kinds that the text holds, such as email and phone."),
});
export type SafetyContext = z.infer<typeof SafetyContext>;
