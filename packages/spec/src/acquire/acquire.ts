import type { TestPlan } from "../author/plan.js";
import type { Spec } from "../author/spec.js";

type Kind = "spec" | "plan";
type Reader = (id: string, kind: Kind) => string | Promise<string>;

export interface ManifestEntry {
  id: string;
  loadSpec(): Spec | Promise<Spec>;
  loadPlan?(): TestPlan | Promise<TestPlan>;
}

export interface AcquireOptions {
  manifest: readonly ManifestEntry[];
  /** Reads the reference copy of a document, against which a rendering is compared. */
  readFixture: Reader;
  /** Reads the Markdown that was last rendered. */
  readEmitted: Reader;
}

export interface Acquire {
  acquireFixture(id: string, kind: Kind): Promise<string>;
  acquireEmittedMarkdown(id: string, kind: Kind): Promise<string>;
}

/**
 * Binds a manifest to the caller's readers, since this package reads no file. An id outside the manifest is refused
 * before a reader sees it.
 * @example
 * const read = (id, kind) => readFile(`specs/${id}/${kind}.md`, "utf8");
 * await createAcquire({ manifest, readFixture: read, readEmitted: read }).acquireEmittedMarkdown("tides", "plan");
 */
export function createAcquire({ manifest, readFixture, readEmitted }: AcquireOptions): Acquire {
  const ids = new Set(manifest.map(({ id }) => id));
  async function acquire(read: Reader, id: string, kind: Kind): Promise<string> {
    if (!ids.has(id)) throw new Error(`The manifest has no "${id}". It has: ${[...ids].join(", ") || "nothing"}.`);
    if (kind !== "spec" && kind !== "plan") throw new TypeError(`The kind must be "spec" or "plan", not "${kind}".`);
    return read(id, kind);
  }
  return {
    acquireFixture: (id, kind) => acquire(readFixture, id, kind),
    acquireEmittedMarkdown: (id, kind) => acquire(readEmitted, id, kind),
  };
}
