import { type ReactElement, useEffect, useMemo } from "react";
import { useConsole, useRoute } from "../shell/context.js";
import { createMemory } from "./proofs/memory.js";
import { createTrust } from "./proofs/trust.js";
import { SearchPage } from "./search/search-page.js";
import { Conversation } from "./timeline/conversation.js";
import "./trails.css";

/** `#/trails?intent=…` searches; `#/trails/ID?at=INDEX` shows a conversation, and keeps the search for the way back. */
export default function Trails(): ReactElement {
  const { client } = useConsole();
  const [, trailId] = useRoute().path;
  const trust = useMemo(
    () =>
      createTrust(
        client.trail,
        createMemory(() => localStorage),
      ),
    [client],
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: the log is examined again for each conversation
  useEffect(() => {
    // If this fails, each event's own check asks again and shows the failure.
    trust.refresh().catch(() => {});
  }, [trust, trailId]);
  return trailId === undefined ? (
    <SearchPage trust={trust} />
  ) : (
    <Conversation key={trailId} trailId={trailId} trust={trust} />
  );
}
