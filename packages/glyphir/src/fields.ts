import { z } from "zod";
import { limits } from "./limits.js";

export const Name = z
  .string()
  .min(1)
  .max(limits.name)
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it refuses
  .regex(/^[^\u0000-\u001f\u007f]*$/, "must not hold control characters");

/** The form of a BCP 47 tag, with `_` allowed for `-`. Whether the language exists is not checked here. */
export const LanguageTag = z
  .string()
  .max(64)
  .regex(/^[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*$/, 'must be a language tag such as "en" or "zh-CN"');

export const TargetLangs = z.array(LanguageTag).max(limits.targetLangs);

export const Instant = z.iso.datetime({ offset: true, error: 'must be a time such as "2026-03-10T09:30:00Z"' });

export const Probability = z.number().min(0).max(1);

/** UTF-16 code units into `surface.text`, end exclusive. */
export const Span = z.looseObject({ start: z.int().min(0), end: z.int().min(0) });
export type Span = z.infer<typeof Span>;

export const Warning = z.looseObject({ code: z.string(), message: z.string() });
export type Warning = z.infer<typeof Warning>;
