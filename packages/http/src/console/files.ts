import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { badSetting } from "../options.js";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/** Best first. Brotli's highest quality would keep the first visitor waiting for about a second. */
const PACKERS = {
  br: (bytes: Buffer) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (bytes: Buffer) => promisify(gzip)(bytes, { level: 9 }),
};

type Encoding = keyof typeof PACKERS;

export interface PageFile {
  path: string;
  type: string;
  /** Weak, as it stands for every encoding. */
  etag: string;
  /** Compressed when first asked for, off the main thread, and then kept. */
  body(encoding: Encoding | undefined): Buffer | Promise<Buffer>;
}

/** The best encoding that an `Accept-Encoding` header allows. */
export function encodingFor(header = ""): Encoding | undefined {
  const allowed = new Map<string, boolean>();
  for (const item of header.toLowerCase().split(",")) {
    const [name = "", weight = ""] = item.split(";").map((part) => part.trim());
    allowed.set(name, !/^q=0(\.0*)?$/.test(weight));
  }
  return (Object.keys(PACKERS) as Encoding[]).find((name) => allowed.get(name) ?? allowed.get("*"));
}

function fileOf(directory: string, name: string): PageFile {
  const bytes = readFileSync(join(directory, name));
  const packed: Partial<Record<Encoding, Promise<Buffer>>> = {};
  return {
    path: name === "index.html" ? "/" : `/${name.replaceAll(sep, "/")}`,
    type: `${TYPES[extname(name)]}; charset=utf-8`,
    etag: `W/"${createHash("sha256").update(bytes).digest("base64url").slice(0, 22)}"`,
    body(encoding) {
      if (!encoding) return bytes;
      packed[encoding] ??= PACKERS[encoding](bytes);
      return packed[encoding];
    },
  };
}

/** Reads the whole page, so that no request touches the disk, and a new build cannot break a running server. */
export function readPage(directory: string): PageFile[] {
  try {
    const names = readdirSync(directory, { recursive: true, encoding: "utf8" });
    const others = names.filter((name) => name !== "index.html" && TYPES[extname(name)]);
    return ["index.html", ...others].map((name) => fileOf(directory, name));
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    throw badSetting("console", `needs the built page, but ${path} cannot be read (${code})`);
  }
}
