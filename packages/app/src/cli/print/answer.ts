import type { RealizationResult, Reply, Routing, Warning } from "@earthcloud/glyphir";
import type { TurnAnswer } from "@earthcloud/turn";
import { blockLines } from "./block.js";
import { type Line, labelled, percent } from "./terminal.js";

export type Printable = Partial<TurnAnswer>;

const warningLines = (warnings: Warning[] = []): Line[] =>
  warnings.map(({ code, message }) => ["Warning", `${code}: ${message}`]);

function routingLines({ primary, fallbacks, reason }: Routing): Line[] {
  if (!primary) return [["Route", `none: ${reason}`]];
  return [
    ["Route", `${primary.id}${primary.reasons?.length ? ` (${primary.reasons.join("; ")})` : ""}`],
    ["Fallbacks", fallbacks.map(({ id }) => id).join(", ")],
  ];
}

function realizationLines({ realizations, unavailable }: RealizationResult): Line[] {
  return [
    ...realizations.flatMap(({ lang, text, method, source, confidence, warnings }): Line[] => [
      [lang, text],
      [
        "",
        method === "surface"
          ? undefined
          : `(${method} by ${source}${confidence === undefined ? "" : `, confidence ${percent(confidence)}`})`,
      ],
      ...warningLines(warnings),
    ]),
    ...unavailable.map(({ lang, reason }): Line => [lang, `unavailable: ${reason}`]),
  ];
}

function replyLines({ target, text, failures, warnings }: Reply): Line[] {
  return [
    ...failures.map((failure): Line => ["Failed", `${failure.target}: ${failure.reason}`]),
    ["Reply", target ? `${text}\n(from ${target})` : "none"],
    ...warningLines(warnings),
  ];
}

export function answerLines({ glyphir_block: block, routing, realization_result, reply }: Printable): Line[] {
  return [
    ...(block ? [...blockLines(block), ...warningLines(block.warnings)] : []),
    ...(routing ? routingLines(routing) : []),
    ...(realization_result ? realizationLines(realization_result) : []),
    ...(reply ? replyLines(reply) : []),
  ];
}

/** Whatever parts of a turn's answer are there, for a person. */
export function describeAnswer(answer: Printable): string {
  const event = answer.trail_event;
  return labelled([
    ...answerLines(answer),
    ["Trail", event && `${event.event_id}, index ${event.index}, in ${event.trail_id}`],
  ]);
}
