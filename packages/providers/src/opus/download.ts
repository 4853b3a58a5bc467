import { createHash } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { retry, timeout } from "@earthcloud/resilience";
import { type Operation, until, useAbortSignal } from "effection";
import { plainly, ServiceError } from "../web/call.js";

/** Without a byte for this long, a download is taken up afresh. */
const STALL_MS = 30_000;
const MOST_BYTES = 4 * 2 ** 30;

export interface RemoteFile {
  url: string;
  size: number;
  /** SHA-256 of a large file, or git's SHA-1 of a small one. */
  checksum: string;
}

/** A hub gives size and checksum in the headers of its own answer, before it redirects to storage. */
export function* describeFile(url: string, hops = 0): Operation<RemoteFile> {
  const init = {
    method: "HEAD",
    redirect: "manual",
    headers: { "accept-encoding": "identity" },
    signal: yield* useAbortSignal(),
  } as const;
  const { status, headers } = yield* timeout(STALL_MS, () => until(fetch(url, init)));
  if (status >= 400) throw new ServiceError(status, "", headers);
  const location = headers.get("location");
  if (location && !headers.has("x-linked-size") && hops < 5)
    return yield* describeFile(new URL(location, url).href, hops + 1);
  const checksum = /^(?:W\/)?"?([\da-f]{64}|[\da-f]{40})"?$/.exec(
    headers.get("x-linked-etag") ?? headers.get("etag") ?? "",
  )?.[1];
  const size = Number(headers.get("x-linked-size") ?? headers.get("content-length") ?? Number.NaN);
  if (!checksum || !(size <= MOST_BYTES)) throw new Error("the server gives no checksum, or no size under 4 GiB");
  return { url, size, checksum };
}

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

async function matches(path: string, { size, checksum }: RemoteFile): Promise<boolean> {
  if (sizeOf(path) !== size) return false;
  const hash = checksum.length === 64 ? createHash("sha256") : createHash("sha1").update(`blob ${size}\0`);
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex") === checksum;
}

function* fetchRest(file: RemoteFile, part: string, onBytes: (done: number) => void): Operation<void> {
  let done = sizeOf(part);
  if (done >= file.size) return;
  const init = { headers: done > 0 ? { range: `bytes=${done}-` } : undefined, signal: yield* useAbortSignal() };
  const { ok, status, headers, body } = yield* timeout(STALL_MS, () => until(fetch(file.url, init)));
  if (!ok || !body) throw new ServiceError(status, "", headers);
  // A server that knows no ranges starts again from the beginning.
  if (status !== 206) done = 0;
  const [reader, handle] = [body.getReader(), yield* until(open(part, done > 0 ? "a" : "w"))];
  try {
    while (done < file.size) {
      const { value } = yield* timeout(STALL_MS, () => until(reader.read()));
      if (!value) throw new TypeError("terminated");
      yield* until(handle.appendFile(value));
      done += value.length;
      onBytes(done);
    }
  } finally {
    yield* until(handle.close());
  }
}

/** Goes on from what an earlier try left, and gives the file its name only once its checksum is right. */
export function* download(file: RemoteFile, path: string, onBytes: (done: number) => void): Operation<void> {
  if (yield* until(matches(path, file))) return;
  const part = `${path}.${file.checksum.slice(0, 12)}.part`;
  yield* until(mkdir(dirname(path), { recursive: true }));
  try {
    yield* retry({ retries: 3, delay: (_, failures) => 250 * failures }, () => fetchRest(file, part, onBytes));
  } catch (error) {
    throw new Error(`${plainly(error).message}; pull again to go on from here`);
  }
  if (yield* until(matches(part, file))) return yield* until(rename(part, path));
  yield* until(rm(part, { force: true }));
  throw new Error("its checksum is wrong, so it was deleted");
}
