import { GLYPHIR_VERSION } from "@earthcloud/glyphir";
import { Spec, Status } from "@earthcloud/spec";
import { contentsOf } from "../authoring.js";
import { errors, event, realization, routing } from "./answers.js";
import { block, meaning, slots } from "./block.js";
import { request, scope, values } from "./request.js";

export default Spec({
  id: "glyphir",
  title: "GlyphIR",
  version: GLYPHIR_VERSION,
  status: Status.Active,
  ...contentsOf(scope, values, request, block, slots, meaning, realization, routing, event, errors),
});
