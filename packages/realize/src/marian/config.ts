import { readFile } from "node:fs/promises";
import { join } from "node:path";

import type { Calibration } from "./confidence.js";

const FORMAT = 1;

/** What our own models add to `config.json`. */
export interface OwnConfig {
  format: number;
  version: string;
  /** The token that leads the source, by target language. */
  target_tokens: Record<string, string>;
  /** The vocabulary has the marks `<0>` up to one less than this. */
  placeholders: number;
  /** Sizes of the lists in `shortlist.bin`. */
  shortlist: { common: number; each: number };
  calibration: Calibration;
}

export interface MarianConfig {
  d_model: number;
  decoder_layers: number;
  decoder_attention_heads: number;
  max_position_embeddings: number;
  decoder_start_token_id: number;
  eos_token_id: number;
  pad_token_id: number;
  earthcloud?: OwnConfig;
}

export async function readJson<T>(directory: string, file: string): Promise<T> {
  const path = join(directory, file);
  try {
    return JSON.parse(await readFile(path, "utf8")) as T;
  } catch (cause) {
    throw new Error(`Cannot read the model file ${path}: ${(cause as Error).message}`, { cause });
  }
}

export async function readConfig(directory: string): Promise<MarianConfig> {
  const config = await readJson<MarianConfig>(directory, "config.json");
  const format = config.earthcloud?.format ?? FORMAT;
  if (format > FORMAT)
    throw new Error(`The model in ${directory} has format ${format}, and this release reads only format ${FORMAT}.`);
  return config;
}
