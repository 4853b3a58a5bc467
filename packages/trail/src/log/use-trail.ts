import type { ImplementationHandlers } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import { validate } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { exportTrail } from "../export/export-trail.js";
import type { SigningKey } from "../keys/signing-key.js";
import type { Snapshot, TrailStore } from "../store/port.js";
import { EMPTY_ROOT } from "../tree/hashes.js";
import { planAppends } from "./append.js";
import type { Operations } from "./calls.js";
import { createCounter } from "./count.js";
import { erase } from "./erase.js";
import { useGroupCommit } from "./group-commit.js";
import { useGroupRead } from "./group-read.js";
import { createHead, signedHead } from "./head.js";
import { prove } from "./prove.js";
import { type Submission, submission } from "./submission.js";

export type TrailHandlers = ImplementationHandlers<Operations>;

function* isNew(snapshot: Snapshot): Operation<boolean> {
  return (yield* snapshot.checkpoint()) === undefined && (yield* snapshot.nextIndex(-1)) === undefined;
}

/** Signs the empty log, which ties a new store to its key. */
function* begin(store: TrailStore, key: SigningKey): Operation<void> {
  yield* store.write(function* (snapshot) {
    const change = { entries: [], checkpoint: key.checkpoint(0, EMPTY_ROOT) };
    return { change: (yield* isNew(snapshot)) ? change : undefined, result: undefined };
  });
}

/**
 * The handlers of the `Trail` agent, until the scope ends. A store that began with another key is refused.
 * Inputs are checked here, whatever the transport, because a bad event could never be taken back.
 * @example
 * const trail = yield* useTrail({ store: memoryStore(), key });
 * const { trail_event } = yield* trail.append({ event: { trail_id: "demo" }, payload: { note: "hello" } });
 */
export function* useTrail({ store, key }: { store: TrailStore; key: SigningKey }): Operation<TrailHandlers> {
  if (yield* store.read(isNew)) yield* begin(store, key);
  yield* store.read((snapshot) => signedHead(snapshot, key));
  const head = createHead(key);
  const commit = yield* useGroupCommit((submissions: Submission[]) =>
    store.write((snapshot) => planAppends(snapshot, key, head, submissions)),
  );
  const { find, list } = yield* useGroupRead(store);
  const count = createCounter(store);
  const { operations } = Trail;

  return {
    *append(input) {
      return yield* commit(submission(validate(operations.append.input, input)));
    },
    *find(input) {
      return yield* find(validate(operations.find.input, input));
    },
    *list(input) {
      return yield* list(validate(operations.list.input, input));
    },
    *count(input) {
      return yield* count(validate(operations.count.input, input));
    },
    *checkpoint() {
      const signed = yield* store.read((snapshot) => signedHead(snapshot, key));
      return { checkpoint: { ...signed, verifier_key: key.verifierKey } };
    },
    prove: (input) =>
      store.read(function* (snapshot) {
        const { size } = yield* signedHead(snapshot, key);
        return yield* prove(snapshot, validate(operations.prove.input, input), size);
      }),
    *export(input) {
      return yield* exportTrail(store, key, validate(operations.export.input, input));
    },
    *erase(input) {
      return yield* erase(store, key, head, validate(operations.erase.input, input));
    },
  };
}
