import { type Checkpoint, eventHash, openCheckpoint, verifyInclusion } from "@earthcloud/trail/verify";
import { type LoggedEvent, Proof, Signed } from "./answers.js";
import { ask } from "./call.js";
import type { Connection } from "./connection.js";
import { expectFields, expectThat } from "./expect.js";

export type Tree = Checkpoint & { key: string };

/** The log as its signed note has it. What the JSON says beside the note is not believed. */
export async function treeOf(server: Connection, key?: string): Promise<Tree> {
  const { note, verifier_key } = (await ask(server, "GET /v1/checkpoint", Signed)).checkpoint;
  return { ...(await openCheckpoint(note, key ?? verifier_key)), key: key ?? verifier_key };
}

/** The size is always named, since others may be appending. */
export async function expectIncluded(
  server: Connection,
  event: LoggedEvent,
  tree: Tree,
  by: "index" | "event_id" = "index",
): Promise<void> {
  const { index } = event;
  const request = `GET /v1/proofs/inclusion?${by}=${encodeURIComponent(event[by])}&size=${tree.size}`;
  const proof = await ask(server, request, Proof);
  const holds = await verifyInclusion({ leaf: await eventHash(event), index, tree, hashes: proof.hashes });
  expectThat(holds, `hashes from ${request} that lead from the event to the signed root`, proof.hashes);
  expectFields(request, proof, { index, size: tree.size, root: tree.root });
}
