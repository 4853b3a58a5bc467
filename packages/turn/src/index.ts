export { ParseAnswer, ParseInput, TurnAnswer, TurnInput } from "./bodies.js";
export { type Replay, ReplayInput, replay } from "./replay/replay.js";
export { guardTargets } from "./reply.js";
export { parseTurn, turn } from "./turn.js";
