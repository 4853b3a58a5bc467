import { type ExportVerification, verifyExport } from "@earthcloud/trail/verify";
import { Exported, type LoggedEvent } from "../probe/answers.js";
import { ask } from "../probe/call.js";
import type { Connection } from "../probe/connection.js";
import { treeOf } from "../probe/evidence.js";
import { expectSame } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { append, appendSome, erase, freshId, freshWord, idsOf } from "../probe/steps.js";

/** It is verified with the checkpoint's key, and not with the one in the file. */
async function expectExport(
  server: Connection,
  path: string,
  events: LoggedEvent[],
  payloads: ExportVerification["payloads"],
): Promise<void> {
  const { key } = await treeOf(server);
  const file = await ask(server, `GET /v1/trails/${path}`, Exported);
  const verified = await verifyExport(file, key);
  expectSame(
    "the export's problems",
    verified.problems.map(({ message }) => message),
    [],
  );
  expectSame("the exported events", idsOf(file.events.map(({ trail_event }) => trail_event)), idsOf(events));
  expectSame("the export's payloads", verified.payloads, payloads);
}

export const exportRules: Rule[] = [
  {
    id: "TRAIL-22",
    statement: "An export MUST hold the whole of one trail with its payloads, and verify with the log's key.",
    async check(server) {
      const trail = freshId();
      const events = [await append(server, trail), ...(await appendSome(server, trail, 2))];
      await append(server, freshId());
      await expectExport(server, `${trail}/export`, events, { checked: 2, erased: 0, omitted: 0 });
    },
  },
  {
    id: "TRAIL-23",
    statement: "An export MUST still verify when payloads were erased or left out, and say which.",
    async check(server) {
      const [trail, event_id] = [freshId(), freshId()];
      const first = await append(server, trail, { event_id }, { text: freshWord() });
      const events = [first, ...(await appendSome(server, trail, 2))];
      await erase(server, "event_id", event_id);
      await expectExport(server, `${trail}/export`, events, { checked: 2, erased: 1, omitted: 0 });
      await expectExport(server, `${trail}/export?payloads=false`, events, { checked: 0, erased: 1, omitted: 2 });
    },
  },
  {
    id: "TRAIL-24",
    statement: "A verifier MUST check an export with a key from elsewhere, and reject one that fails any step.",
    unseen: "It binds verifiers, not servers.",
  },
];
