import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import { normalizeTag } from "@earthcloud/language";
import { type Operation, scoped } from "effection";
import { baseUrl, plainly, ServiceError } from "../web/call.js";
import { describeFile, download, type RemoteFile } from "./download.js";

const HUB = "https://huggingface.co";
/** `config.json` comes last: a folder that has it is whole. */
const FILES = [
  "onnx/encoder_model_quantized.onnx",
  "onnx/decoder_model_merged_quantized.onnx",
  "tokenizer.json",
  "tokenizer_config.json",
  "config.json",
];
const NAME = /^(?:opus-mt-)?([a-z]{2,3})-([a-z]{2,3})$/;

export interface OpusModel {
  directory: string;
  from: string;
  to: string;
}

/**
 * The models in a folder: those of its subfolders that are named like `opus-mt-en-de` or `en-de`.
 * @example for (const model of findOpusModels("models")) chain.push(yield* useOpusModel(model));
 */
export function findOpusModels(folder: string): OpusModel[] {
  return (existsSync(folder) ? readdirSync(folder).sort() : []).flatMap((name) => {
    const [, from, to] = NAME.exec(name) ?? [];
    const directory = join(folder, name);
    return from && to && existsSync(join(directory, "config.json")) ? { directory, from, to } : [];
  });
}

export interface PullOptions {
  folder: string;
  /** A server with Hugging Face's paths and headers. Default: Hugging Face. */
  mirror?: string;
  onProgress?(done: number): void;
}

/**
 * Downloads the Opus-MT model of a pair into the folder. It resumes, and checks each file's checksum.
 * @example yield* pullOpusModel("en-de", { folder: "models" })
 */
export function* pullOpusModel(pair: string, { folder, mirror = HUB, onProgress }: PullOptions): Operation<OpusModel> {
  const [, from = "", to = ""] = NAME.exec(pair.toLowerCase()) ?? [];
  if (!normalizeTag(from) || !normalizeTag(to)) {
    throw new EarthCloudError("invalid_request", `"${pair}" is not a pair of languages such as en-de.`);
  }
  const name = `opus-mt-${from}-${to}`;
  const base = baseUrl(mirror, "the model mirror");
  const directory = join(folder, name);
  function* about<T>(path: string, step: () => Operation<T>): Operation<T> {
    try {
      return yield* scoped(step);
    } catch (error) {
      // The hub answers 401 for a repository that does not exist.
      const absent = error instanceof ServiceError && [401, 404].includes(error.status);
      throw new EarthCloudError(
        absent ? "not_found" : "unavailable",
        `Cannot get ${name}/${path} from ${base}: ${absent ? "there is no such model" : plainly(error).message}.`,
      );
    }
  }
  const files: [string, RemoteFile][] = [];
  for (const path of FILES)
    files.push([path, yield* about(path, () => describeFile(`${base}/Xenova/${name}/resolve/main/${path}`))]);
  const total = files.reduce((sum, [, { size }]) => sum + size, 0);
  let before = 0;
  for (const [path, file] of files) {
    yield* about(path, () => download(file, join(directory, path), (done) => onProgress?.((before + done) / total)));
    before += file.size;
    onProgress?.(before / total);
  }
  return { directory, from, to };
}
