export { ParseAnswer, ParseInput, TurnAnswer, TurnInput } from "./bodies.js";
export { parseTurn, turn } from "./turn.js";
