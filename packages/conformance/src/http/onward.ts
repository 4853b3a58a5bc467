import type { RealizationResult } from "@earthcloud/glyphir";
import { Realized, Recorded, Routed } from "../probe/answers.js";
import { ask } from "../probe/call.js";
import type { Connection } from "../probe/connection.js";
import { expectSame, expectThat } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { blockOf, freshId, requestOf } from "../probe/steps.js";

const TEXT = "Please close the window before you leave the house.";
const LANGS = ["en", "sw"];

async function realized(server: Connection): Promise<RealizationResult> {
  const glyphir_block = { glyphir_id: freshId(), surface: { text: TEXT, lang: "en" } };
  const body = { glyphir_block, target_langs: LANGS };
  const { realization_result } = await ask(server, "POST /v1/realize", Realized, body);
  expectSame("the result's 'glyphir_id'", realization_result.glyphir_id, glyphir_block.glyphir_id);
  return realization_result;
}

function expectAccounted({ realizations, unavailable }: RealizationResult): void {
  const langs = [...realizations, ...unavailable].map(({ lang }) => lang).sort();
  expectSame("the languages that are realized or unavailable", langs, LANGS);
}

export const onwardRules: Rule[] = [
  {
    id: "HTTP-25",
    statement: "`/v1/realize` MUST list each language that was asked for once, as realized or as unavailable.",
    check: async (server) => expectAccounted(await realized(server)),
  },
  {
    id: "HTTP-26",
    statement: "Untranslated text MUST NOT be given as a realization in another language.",
    async check(server) {
      const passedOff = (await realized(server)).realizations.find(({ lang, text }) => lang === "sw" && text === TEXT);
      expectThat(!passedOff, "Swahili, or 'sw' among the unavailable", passedOff);
    },
  },
  {
    id: "HTTP-27",
    statement: "`/v1/route` MUST name no target twice, and give a `reason` when there is no `primary`.",
    async check(server) {
      const parsed = await blockOf(server);
      const capabilities = [{ id: `tool:${freshId()}`, intents: ["*"] }, `agent:${freshId()}`];
      for (const body of [{ glyphir_block: parsed, capabilities }, { glyphir_block: { glyphir_id: freshId() } }]) {
        const { routing } = await ask(server, "POST /v1/route", Routed, body);
        expectThat(routing.primary || routing.reason, "a 'primary' or a 'reason'", routing);
        const ids = [routing.primary, ...routing.fallbacks].map((target) => target?.id);
        expectThat(new Set(ids).size === ids.length, "each target once", ids);
      }
    },
  },
  {
    id: "HTTP-28",
    statement: "`/v1/turn` MUST parse, route, realize and record, and give a `reply` only with `dispatch`.",
    async check(server) {
      const request = { ...requestOf(), turn: { text: TEXT, lang: "en", target_langs: LANGS } };
      const whole = Recorded.extend({ ...Routed.shape, ...Realized.shape });
      const answer = await ask(server, "POST /v1/turn", whole, { request });
      expectSame("'surface.text'", answer.glyphir_block.surface?.text, TEXT);
      expectSame("the event's 'glyphir_id'", answer.trail_event.glyphir_id, answer.glyphir_block.glyphir_id);
      expectAccounted(answer.realization_result);
      expectSame("'reply'", answer.reply, undefined);
    },
  },
  {
    id: "HTTP-29",
    statement: "With `dispatch`, `/v1/turn` MUST run the chosen target, and give its answer in `reply`.",
    unseen: "It would run the server's own targets, which may act on the world.",
  },
];
