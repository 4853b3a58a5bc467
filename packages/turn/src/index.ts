export { ParseAnswer, ParseInput, TurnAnswer, TurnInput } from "./bodies.js";
export { guardTargets } from "./reply.js";
export { parseTurn, turn } from "./turn.js";
