import { implementAgent, installEnforcement, invoke } from "@earthcloud/agent";
import { Parse, Route, Trail } from "@earthcloud/contracts";
import { createParse } from "@earthcloud/parse";
import { createRoute } from "@earthcloud/route";
import { loadSigningKey, memoryStore, useTrail } from "@earthcloud/trail";
import { turn } from "@earthcloud/turn";
import { main } from "effection";

await main(function* () {
  yield* installEnforcement(function* (effectId, data, inner) {
    if (effectId === "trail.erase") throw new Error("This host keeps everything.");
    return yield* inner(effectId, data);
  });
  yield* implementAgent(Parse, createParse()).install();
  yield* implementAgent(Route, createRoute({ targets: [{ id: "tool:alarms", intents: ["alarm_*"] }] })).install();
  const key = loadSigningKey({ file: `${process.env.EARTHCLOUD_HOME ?? ".earthcloud"}/signing.key` });
  yield* implementAgent(Trail, yield* useTrail({ store: memoryStore(), key })).install();

  // Without a canonical or target languages, no realize agent is needed.
  const { routing, trail_event } = yield* turn({
    request: { turn: { text: "Wake me at seven" }, options: { canonical: false } },
  });
  console.log(routing?.primary?.id, `event ${trail_event?.index}`);
  try {
    yield* invoke(Trail.erase({ event_id: trail_event?.event_id }));
  } catch (error) {
    console.log((error as Error).message);
  }
});
