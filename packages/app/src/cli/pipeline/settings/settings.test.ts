import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { freshPath } from "../../../fixtures/home.js";
import { command, saved } from "../fixtures/pipeline.js";

const TOKEN = "a-token-of-some-length-wxyz";

/** A user with these settings files. */
function user(files = {}) {
  const HOME = freshPath();
  for (const [folder, content] of Object.entries(files)) {
    mkdirSync(join(HOME, folder), { recursive: true });
    writeFileSync(join(HOME, folder, "config.json"), typeof content === "string" ? content : JSON.stringify(content));
  }
  const cli = (args, env = {}) => command(["pipeline", ...args], freshPath(), { HOME, ...env });
  return { HOME, cli, own: join(HOME, ".earthcloud", "config.json") };
}

it("ranks the flag, our variable, Constellation's, our file, its file and the default", async () => {
  const url = (name) => ({ server: { url: `https://${name}.test` } });
  const both = user({ ".earthcloud": url("ours"), ".constellation": url("theirs") });
  const old = { CONSTELLATION_SERVER_URL: "https://old.test" };
  const env = { ...old, EARTHCLOUD_SERVER_URL: "https://new.test" };
  const get = ["config", "get", "server.url"];
  const answers = [
    await both.cli([...get, "-s", "https://flag.test"], env),
    await both.cli(get, env),
    await both.cli(get, old),
    await both.cli(get),
    await user({ ".earthcloud": {}, ".constellation": `\ufeff${JSON.stringify(url("theirs"))}` }).cli(get),
    await user().cli(get),
  ];
  expect(answers.map(({ out }) => new URL(out).hostname.replace(".test", ""))).toEqual(
    "flag new old ours theirs localhost".split(" "),
  );
});

it("writes a private, versioned file, keeps unknown keys and masks the token", async () => {
  const { cli, own, HOME } = user({ ".earthcloud": '{"__proto__": {"a": 1}, "server": {"note": "mine"}}' });
  expect((await cli(["config", "set", "server.token", TOKEN])).out).not.toContain(TOKEN);
  expect(JSON.stringify(JSON.parse(readFileSync(own, "utf8")))).toBe(
    `{"version":1,"__proto__":{"a":1},"server":{"note":"mine","token":"${TOKEN}"}}`,
  );
  expect([statSync(own).mode & 0o777, readdirSync(join(HOME, ".earthcloud"))]).toEqual([0o600, ["config.json"]]);
  expect((await cli(["config", "show"])).out).toMatch(/server.token +\*+wxyz /);
  expect(JSON.parse((await cli(["config", "show", "-j"])).out).server.token).toBe("********wxyz");
  expect((await cli(["config", "get", "server.token"])).out).toBe(`${TOKEN}\n`);
  await cli(["config", "set", "server.token", ""]);
  expect(readFileSync(own, "utf8")).not.toContain(TOKEN);
});

it("follows the default formats, for usage errors too", async () => {
  const { cli } = user();
  const file = saved("in a: Int\nout a");
  await cli(["config", "set", "defaults.viz_format", "mermaid"]);
  expect((await cli(["viz", file])).out).toMatch(/^(graph|flowchart)/);
  await cli(["config", "set", "defaults.output", "json"]);
  expect(JSON.parse((await cli(["deploy", "push"])).out).success).toBe(false);
  expect((await cli(["config", "get", "defaults.output", "--no-json"])).out).toBe("json\n");
});

it("mends a bad value, and says when a variable outranks the new one", async () => {
  const { cli } = user({ ".earthcloud": { defaults: { output: "xml" } } });
  expect(await cli(["config", "show"])).toMatchObject({ status: 10, err: expect.stringMatching(/human, json/) });
  await cli(["config", "set", "defaults.output", "human"]);
  expect((await cli(["config", "show"])).status).toBe(0);
  expect((await cli(["config", "set", "server.token", "a"], { EARTHCLOUD_TOKEN: "b" })).err).toMatch(
    /EARTHCLOUD_TOKEN/,
  );
});

it.each([
  [`{"server": {"token": ${TOKEN}}}`, ["server.url", "https://a.test"], /not valid JSON/],
  ['{"version": 2}', ["server.url", "https://a.test"], /format 1/],
  ['{"server": "here"}', ["server.url", "https://a.test"], /'server' in .* must be an object/],
  ["{}", ["server.url", "a.test"], /http:\/\//],
  ["{}", ["constructor", "x"], /no setting 'constructor'/],
])("refuses, and leaves the file as it was: %s %j", async (content, args, message) => {
  const { cli, own } = user({ ".earthcloud": content });
  const { status, err } = await cli(["config", "set", ...args]);
  expect([status, err, readFileSync(own, "utf8")]).toEqual([10, expect.stringMatching(message), content]);
  expect(err).not.toContain("a-token");
});
