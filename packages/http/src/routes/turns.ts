import { invoke } from "@earthcloud/agent";
import { Realize, Route } from "@earthcloud/contracts";
import { ParseAnswer, ParseInput, parseTurn, TurnAnswer, TurnInput, turn } from "@earthcloud/turn";
import { route } from "./route.js";

export const turnRoutes = [
  route({
    method: "POST",
    path: "/v1/parse",
    summary: "Turn text into a GlyphIR block",
    input: ParseInput,
    output: ParseAnswer,
    tidy: true,
    run: parseTurn,
  }),
  route({
    method: "POST",
    path: "/v1/realize",
    summary: "Put a block into other languages",
    input: Realize.operations.realize.input,
    output: Realize.operations.realize.output,
    run: (input) => invoke(Realize.realize(input)),
  }),
  route({
    method: "POST",
    path: "/v1/route",
    summary: "Choose who should handle a block",
    input: Route.operations.route.input,
    output: Route.operations.route.output,
    tidy: true,
    run: (input) => invoke(Route.route(input)),
  }),
  route({
    method: "POST",
    path: "/v1/turn",
    summary: "Parse, route, realize and record one turn",
    input: TurnInput,
    output: TurnAnswer,
    tidy: true,
    run: turn,
  }),
];
