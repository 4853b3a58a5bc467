import { afterAll, expect, it } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { storedBytes } from "../fixtures/stored-bytes.js";
import { createHost } from "../index.js";

const home = freshPath();
const host = await createHost({
  home,
  env: { EARTHCLOUD_MASK_PERSONAL_DATA: "true" },
  chain: ["own"],
  translators: [
    {
      name: "rewording",
      serves: () => true,
      *translate({ texts }) {
        return texts.map((text) => ({ text: `这是译文：${text.replace("March 3, 1985", "1985年3月3日")}` }));
      },
    },
  ],
  targets: [
    {
      id: "agent:echo",
      intents: ["*"],
      clearances: ["*"],
      handle: ({ glyphir_block }) => ({
        text: JSON.stringify(glyphir_block.segments?.map(({ slots }) => slots)),
        keep_lang: true,
      }),
    },
  ],
});
afterAll(() => host.close());

const stored = async ({ trail_event }: any) =>
  (await host.trail.find({ event_id: trail_event.event_id })).record!.payload!;

it.each([
  ["Hi 😀. Mail Ann.Lee@example.com or call +1 (415) 555-2671 tomorrow.", /ann\.lee|555-2671|4155552671/i],
  ["Charge 4111 1111 1111 1111 for 3 seats.", /4111 1|41111111/],
  ["I was born on March 3, 1985. Book a table.", /March 3|1985-03|1985年/],
  ["My password is Tr0ub4dor&3 and it fails.", /Tr0ub4dor/i],
  ["我的手机号是13812345678，请回电。", /13812345678/],
])("keeps personal data out of the file, and spans true: %s", async (text, data) => {
  const input = { request: { request_id: `r${text.length}`, turn: { text, target_langs: ["zh-CN"] } }, dispatch: true };
  const answer = await host.turn(input);
  expect(answer.glyphir_block.surface?.text).toBe(text);
  expect(answer.glyphir_block.segments?.[0]?.canonical).toBeDefined();
  expect(storedBytes(home)).not.toMatch(data);

  const { surface, segments = [] } = (await stored(answer)).glyphir_block!;
  expect([surface?.text.length, surface?.text.slice(0, 3)]).toEqual([text.length, text.slice(0, 3)]);
  for (const { span, text, value } of segments.flatMap((segment): any[] => [segment, ...(segment.slots ?? [])])) {
    expect(surface?.text.slice(span.start, span.end)).toBe(text ?? value);
  }
  const again = await host.turn(input);
  expect([again.trail_event, again.glyphir_block.warnings?.at(-1)?.code]).toEqual([answer.trail_event, "masked"]);
  await expect(host.turn({ request: { ...input.request, turn: { text: "Other" } } })).rejects.toMatchObject({
    code: "conflict",
  });
  expect((await host.trail.replay({ event_id: answer.trail_event!.event_id })).skipped.masked).toBe(1);
});

it("stores a turn without personal data as it is", async () => {
  const answer = await host.turn({
    request: { turn: { text: "Book 3 seats for tomorrow.", target_langs: ["zh-CN"] } },
  });
  const { trail_event: _, ...said } = JSON.parse(JSON.stringify(answer));
  expect(await stored(answer)).toMatchObject(said);
});

it("masks other systems' payloads, in keys, numbers and named fields", async () => {
  const payload = {
    by: { "bo@example.org": 1 },
    card: 5555555555554444,
    password: "hunter22",
    log: ["tried hunter22"],
    n: 7,
  };
  const input = { event: { trail_id: "own", event_id: "own" }, payload };
  const stars = (count: number) => "*".repeat(count);
  expect(await stored(await host.trail.append(input))).toEqual({
    by: { [stars(14)]: 1 },
    card: stars(16),
    password: stars(8),
    log: [`tried ${stars(8)}`],
    n: 7,
  });
  expect((await host.trail.append(input)).repeated).toBe(true);
  expect((await host.trail.verify()).ok).toBe(true);
});

it("does not start with a setting that it cannot read", () =>
  expect(createHost({ home, env: { EARTHCLOUD_MASK_PERSONAL_DATA: "ture" } })).rejects.toThrow("true or false"));
