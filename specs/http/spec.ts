import { DependsOn, ErrorCode, Spec, Status } from "@earthcloud/spec";
import { contentsOf } from "../authoring.js";
import { basics } from "./basics.js";
import { reading } from "./reading.js";
import { turns } from "./turns.js";

const errors = {
  invalid_request: "400: the body cannot be read, or a field is missing or invalid.",
  unauthorized: "401: the caller is not known.",
  forbidden: "403: the caller may not do this.",
  not_found: "404: there is no such path, event, trail or block.",
  conflict: "409: the id was used before, with other content.",
  gone: "410: what is asked for or repeated was erased.",
  payload_too_large: "413: a body, an event or an export is over the server's limit.",
  unsupported_media_type: "415: the body is not of the type `application/json`.",
  rate_limited: "429: the caller is over a limit, or the server is full.",
  internal_error: "500: the server failed.",
  unavailable: "503: the server is stopping, or something that it needs does not answer.",
};

export default Spec({
  id: "http",
  title: "The HTTP interface",
  version: "1.0",
  status: Status.Active,
  dependsOn: [DependsOn("glyphir"), DependsOn("trail")],
  ...contentsOf(...basics, ...turns, ...reading),
  errorCodes: Object.entries(errors).map(([code, trigger]) => ErrorCode({ code, section: "envelope", trigger })),
});
