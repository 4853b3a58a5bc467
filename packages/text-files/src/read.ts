import { createReadStream } from "node:fs";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { type Decoded, decode } from "./decode.js";
import { FileError } from "./error.js";

const MIB = 2 ** 20;
const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export interface TextFile extends Decoded {
  /** The path, or "standard input". */
  name: string;
  /** Lower case, without the dot and without `.gz`. */
  extension: string;
}

async function readBytes(path: string, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    if (size > maxBytes) throw Object.assign(new RangeError(), { code: "ERR_BUFFER_TOO_LARGE" });
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? promisify(gunzip)(bytes, { maxOutputLength: maxBytes }) : bytes;
}

/**
 * Reads a file, or standard input for `-`, gzipped or not, in whatever encoding it has. `maxBytes` (256 MiB) also
 * holds after unzipping.
 * @example const { text, guessed } = await readTextFile("turns.csv");
 */
export async function readTextFile(
  path: string,
  options: { encoding?: string; maxBytes?: number } = {},
): Promise<TextFile> {
  const name = path === "-" ? "standard input" : path;
  const { maxBytes = 256 * MIB } = options;
  const bytes = await readBytes(path, maxBytes).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === "ERR_BUFFER_TOO_LARGE")
      throw new FileError(`Cannot read ${name}: it is larger than the limit of ${maxBytes / MIB} MiB.`, { cause });
    throw new FileError(`Cannot read ${name}: ${CAUSES[cause.code ?? ""] ?? cause.message}.`, { cause });
  });
  const extension = /\.(\w+)$/.exec(path.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
  const decoded = await decode(bytes, name, options.encoding);
  // Data copied from a chat comes in a code fence. Blanking that keeps the lines' numbers.
  const fenced = /^(csv|tsv|jsonl?|ya?ml|cst)$/.test(extension) && /^```\w*(\n.*\n)```\s*$/s.exec(decoded.text);
  return { name, extension, ...decoded, ...(fenced && { text: fenced[1] as string }) };
}
