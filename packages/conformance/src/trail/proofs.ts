import { openCheckpoint, verifyConsistency } from "@earthcloud/trail/verify";
import { Proof, Signed } from "../probe/answers.js";
import { ask, refused } from "../probe/call.js";
import { expectIncluded, treeOf } from "../probe/evidence.js";
import { expectFields, expectThat } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { append, appendSome, freshId } from "../probe/steps.js";
import { UNSORTED } from "./payloads.js";

/** Further than other writers could take the log meanwhile. */
const BEYOND = 1_000_000_000;

export const proofRules: Rule[] = [
  {
    id: "TRAIL-11",
    statement: "A checkpoint MUST be a note that the log's key signed, beside fields that say the same.",
    async check(server) {
      const { checkpoint } = await ask(server, "GET /v1/checkpoint", Signed);
      expectFields("the checkpoint", checkpoint, await openCheckpoint(checkpoint.note, checkpoint.verifier_key));
    },
  },
  {
    id: "TRAIL-12",
    statement: "A checkpoint MUST cover every append that was answered before it was asked for.",
    async check(server) {
      const { key } = await treeOf(server);
      const { index } = await append(server, freshId());
      const { size } = await treeOf(server, key);
      expectThat(size > index, `a size above ${index}`, size);
    },
  },
  {
    id: "TRAIL-13",
    statement: "An event MUST have an inclusion proof for every size of the log that holds it.",
    async check(server) {
      const trail = freshId();
      const first = await append(server, trail, { x_conformance: UNSORTED });
      const earlier = await treeOf(server);
      const more = await appendSome(server, trail, 4);
      const later = await treeOf(server, earlier.key);
      await expectIncluded(server, first, earlier, "event_id");
      for (const event of [first, ...more]) await expectIncluded(server, event, later);
    },
  },
  {
    id: "TRAIL-14",
    statement: "The log MUST only grow: one key signs all checkpoints, and a consistency proof joins any two.",
    async check(server) {
      const trail = freshId();
      await append(server, trail);
      const first = await treeOf(server);
      const trees = [first];
      for (const count of [1, 3]) {
        await appendSome(server, trail, count);
        trees.push(await treeOf(server, first.key));
      }
      for (const [at, earlier] of trees.entries())
        for (const later of trees.slice(at)) {
          const request = `GET /v1/proofs/consistency?from=${earlier.size}&size=${later.size}`;
          const proof = await ask(server, request, Proof);
          const holds = await verifyConsistency({ earlier, later, hashes: proof.hashes });
          expectThat(holds, `hashes from ${request} that join the two signed roots`, proof.hashes);
          expectFields(request, proof, { size: later.size, root: later.root });
        }
    },
  },
  {
    id: "TRAIL-15",
    statement: "A request for a proof that cannot exist MUST get 400.",
    async check(server) {
      const size = (await append(server, freshId())).index + 1;
      for (const query of [
        `inclusion?index=${size}&size=${size}`,
        `inclusion?index=0&size=${size + BEYOND}`,
        `consistency?from=0&size=${size}`,
        `consistency?from=${size + 1}&size=${size}`,
        `consistency?from=1&size=${size + BEYOND}`,
      ])
        await refused(server, 400, `GET /v1/proofs/${query}`);
    },
  },
];
