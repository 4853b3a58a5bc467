import type { Operation } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import type { EventRow, Leaf, Snapshot } from "../store/port.js";
import { Frontier } from "../tree/frontier.js";
import { leafHash } from "../tree/hashes.js";
import { claimedEvent, eventFaults } from "./event-faults.js";

export interface Problem {
  index?: number;
  event_id?: string;
  /** A whole sentence, which names the event too. */
  message: string;
}

/** Takes the log's places in order, and keeps the problems that they show. */
export class Audit {
  readonly problems: Problem[] = [];
  /** Grown from sealed hashes only. After one that is missing or false there is no tree to compare with. */
  tree: Frontier | undefined = new Frontier();
  /** How many places bore this key's seal. */
  sealed = 0;

  constructor(private readonly key: SigningKey) {}

  /** To carry on from here in a read that the store may run again. */
  copy(): Audit {
    const { problems, tree, sealed } = this;
    return Object.assign(new Audit(this.key), { problems: [...problems], tree: tree?.copy(), sealed });
  }

  report(index: number, eventId: string | undefined, fault: string): void {
    if (eventId === undefined) this.problems.push({ index, message: `The event at index ${index} ${fault}.` });
    else {
      const name = JSON.stringify(eventId.slice(0, 256));
      this.problems.push({ index, event_id: eventId, message: `Event ${name} at index ${index} ${fault}.` });
    }
  }

  *place(snapshot: Snapshot, index: number, row: EventRow | undefined, leaf: Leaf | undefined): Operation<void> {
    const eventId = leaf?.eventId ?? claimedEvent(row)?.event_id;
    const report = (fault: string): void => this.report(index, eventId, fault);
    const sealed = leaf && leaf.seal === this.key.seal(index, leaf.eventId, leaf.hashes[0] ?? "") ? leaf : undefined;
    const hash = sealed?.hashes[0];

    if (hash === undefined) this.tree = undefined;
    else this.sealed++;
    const completed = hash === undefined ? undefined : this.tree?.push(hash);
    if (completed && String(completed) !== String(sealed?.hashes)) report("has had the tree's hashes above it changed");

    if (!row) return report("was removed");
    if (leafHash(row.body) === hash) return (yield* eventFaults(snapshot, row)).forEach(report);
    const claimed = claimedEvent(row);
    if (typeof claimed?.index === "number" && claimed.index !== index) {
      const name = JSON.stringify(claimed.event_id.slice(0, 256));
      return report(`is out of order or was replaced: this place holds ${name}, which says index ${claimed.index}`);
    }
    if (sealed) return report("was changed");
    report(leaf ? "was changed or rewritten: this key did not seal it" : "has had its hashes and seal removed");
  }
}
