import { invoke } from "@earthcloud/agent";
import { Trail, TrailRecord } from "@earthcloud/contracts";
import { EarthCloudError, Name, TrailEvent } from "@earthcloud/glyphir";
import { createFollower } from "@earthcloud/trail/follow";
import type { Operation, Subscription } from "effection";
import { z } from "zod";
import { type Call, type Frame, type Route, route } from "./route.js";

const { list } = Trail.operations;
const Search = list.input.omit({ of: true });

const SaltedRecord = TrailRecord.extend({ salt: z.string().optional() });

export function* recordOf(event_id: string, salted = false): Operation<z.infer<typeof SaltedRecord>> {
  const { record, salt } = yield* invoke(Trail.find({ event_id, ...(salted && { salt: true }) }));
  if (!record) throw new EarthCloudError("not_found", `There is no event "${event_id}".`);
  return salt === undefined ? record : { ...record, salt };
}

function lastEventId({ headers }: Call): number | undefined {
  const id = headers["last-event-id"];
  if (!id) return undefined;
  if (/^(-1|\d{1,15})$/.test(String(id))) return Number(id);
  throw new EarthCloudError("invalid_request", "'Last-Event-ID' must be the id of an event in this stream.");
}

/** For one server, whose streams share their reads of the log. */
export function eventRoutes(): Route[] {
  const follow = createFollower();
  return [
    route({
      method: "GET",
      path: "/v1/events",
      summary: "Search the events",
      input: Search,
      output: list.output.omit({ trails: true }),
      run: (search) => invoke(Trail.list({ of: "events", ...search })),
    }),
    route({
      method: "GET",
      path: "/v1/events/stream",
      summary: "Follow the events from now, or from Last-Event-ID or `after`",
      stream: "text/event-stream",
      input: Search.omit({ order: true, limit: true, cursor: true, before: true }),
      output: TrailEvent,
      *run({ after, ...filter }, call): Operation<Subscription<Frame, unknown>> {
        // A browser reconnects to the same address, so the header is the newer of the two.
        const from = lastEventId(call) ?? after;
        const following = yield* follow(filter, from);
        // An id with no data, so that a reader who is cut off before its first event still knows where to resume.
        const opening: Frame[] = from === undefined ? [{ id: String(following.after), data: undefined }] : [];
        return {
          *next() {
            const first = opening.pop();
            if (first) return { done: false, value: first };
            const event = yield* following.next();
            return { done: false, value: { id: String(event.index), data: event } };
          },
        };
      },
    }),
    route({
      method: "GET",
      path: "/v1/events/{id}",
      summary: "Fetch an event with its payload",
      input: z.object({
        id: Name,
        salt: z.enum(["true", "false"]).optional().describe("true adds the payload's salt."),
      }),
      output: SaltedRecord,
      run: ({ id, salt }) => recordOf(id, salt === "true"),
    }),
  ];
}
