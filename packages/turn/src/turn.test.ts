import { Effects, implementAgent } from "@earthcloud/agent";
import { Parse, Realize, Route, Trail, targetAgent } from "@earthcloud/contracts";
import { buildBlock, buildTrailEvent } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import { expect, it } from "vitest";
import { parseTurn, type TurnInput, turn } from "./index.js";

/** Runs a turn against doubles of the agents, and notes each dispatch. */
function against(input: TurnInput, entry = turn) {
  return run(function* () {
    const calls: [string, any][] = [];
    yield* Effects.around({
      *dispatch([id, data], next) {
        calls.push([id, data]);
        return yield* next(id, data);
      },
    });
    yield* implementAgent(Parse, {
      *parse({ request: { turn, request_id, session_id } }) {
        return { glyphir_block: buildBlock(turn.text, { lang: turn.lang }, { request_id, session_id }) };
      },
    }).install();
    yield* implementAgent(Realize, {
      *realize({ glyphir_block: { glyphir_id, surface }, target_langs: [lang = ""] }) {
        const made = {
          realization_id: "rlz_1",
          lang,
          text: "译文",
          method: "translation",
          source: "double",
          warnings: [],
        };
        const able = surface?.lang === "en";
        const unavailable = able ? [] : [{ lang, reason: "No way." }];
        return { realization_result: { glyphir_id, realizations: able ? [made] : [], unavailable } };
      },
    }).install();
    yield* implementAgent(Route, {
      *route() {
        return {
          routing: { primary: { type: "tool", id: "tool:absent" }, fallbacks: [{ type: "tool", id: "tool:v1.2" }] },
        };
      },
    }).install();
    yield* implementAgent(targetAgent("tool:v1.2"), {
      *handle() {
        return { text: "done", keep_lang: true };
      },
    }).install();
    const unused = function* (): Generator<never, never> {
      throw new Error("not part of a turn");
    };
    yield* implementAgent(Trail, {
      *append({ event }) {
        return { trail_event: buildTrailEvent(event), erased: false, repeated: false };
      },
      *list() {
        return { events: [buildTrailEvent({ type: "turn", lang: "ja" })], next_cursor: null };
      },
      find: unused,
      count: unused,
      checkpoint: unused,
      prove: unused,
      export: unused,
      erase: unused,
    }).install();
    return { answer: yield* entry(input), calls, steps: calls.map(([id]) => id) };
  });
}

it("[GLY-40] takes the steps in order, and keeps the words out of the event", async () => {
  const { answer, steps } = await against({ request: { turn: { text: "Secret", target_langs: ["zh-CN"] } } });
  expect(steps).toEqual(["parse.parse", "realize.realize", "route.route", "realize.realize", "trail.append"]);
  expect(answer.glyphir_block.segments?.[0]?.canonical).toBe("译文");
  expect(answer.trail_event).toMatchObject({
    trail_id: `trail_${answer.glyphir_block.session_id}`,
    realization_ids: ["rlz_1"],
  });
  expect(JSON.stringify(answer.trail_event)).not.toMatch(/Secret|译文/);
});

it("[GLY-11] leaves out what the options switch off", async () => {
  const options = { canonical: false, write_trail: false, return_glyphir_only: true };
  const { steps } = await against({ request: { turn: { text: "Hi", target_langs: ["zh"] }, options } }, parseTurn);
  expect(steps).toEqual(["parse.parse"]);
});

it("[GLY-20] warns where no canonical can be made", async () => {
  const { glyphir_block } = (await against({ request: { turn: { text: "Hallo", lang: "de" } } })).answer;
  expect(glyphir_block.segments?.[0]).not.toHaveProperty("canonical");
  expect(glyphir_block.warnings).toEqual([{ code: "no_canonical", message: "No canonical. No way." }]);
});

it("[GLY-12] hints at the session's last language, but stores the request as it came", async () => {
  const request = { session_id: "s", turn: { text: "了解" } };
  const calls = Object.fromEntries((await against({ request })).calls);
  expect(calls["parse.parse"].request.options.lang_hint).toBe("ja");
  expect(calls["trail.append"].payload.request).toEqual(request);
});

it("[GLY-38] dispatches to the fallbacks until one answers", async () => {
  const { answer } = await against({ request: { turn: { text: "Hi" } }, dispatch: true });
  expect(answer.reply).toMatchObject({ target: "tool:v1.2", text: "done", failures: [{ target: "tool:absent" }] });
  expect(answer.trail_event?.dispatch).toEqual({ answered: "tool:v1.2", failed: ["tool:absent"] });
});
