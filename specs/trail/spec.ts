import { Complements, DependsOn, Spec, Status, Term } from "@earthcloud/spec";
import { contentsOf } from "../authoring.js";
import { events } from "./events.js";
import { evidence } from "./evidence.js";

const terms = {
  Log: "All of a server's events, in the order in which they were appended.",
  Event: "One entry of the log. It holds ids and labels, and is kept for ever.",
  Trail: "The events that share a `trail_id`: usually one conversation.",
  Payload: "What was said. It is stored beside its event, and can be erased.",
};

export default Spec({
  id: "trail",
  title: "The trail",
  version: "1.0",
  status: Status.Active,
  dependsOn: [DependsOn("glyphir")],
  complements: [Complements("http")],
  ...contentsOf(...events, ...evidence),
  terms: Object.entries(terms).map(([term, definition]) => Term({ term, section: "notation", definition })),
});
