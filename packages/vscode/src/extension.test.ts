import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { bundle, home } from "../scripts/bundle.js";
import { startEditor } from "./fixtures/editor.js";
import { CancellationTokenSource, Position } from "./fixtures/values.js";

const scratch = mkdtempSync(join(tmpdir(), "earthcloud vscode "));
const extension = join(scratch, "extension.cjs");
const app = join(home, "../app");
const GREET = '@example("ada")\nin name: String\nin rows: List<{ n: Int }>\nloud = Uppercase(name)\nout loud\n';
const EMPTY_CONFIG = 'import { workflow } from "@earthcloud/config"; export default workflow({ agents: [] });';
const soon = (check) => vi.waitFor(check, { timeout: 40_000, interval: 20 });

beforeAll(async () => {
  vi.stubEnv("EARTHCLOUD_HOME", join(scratch, "home"));
  mkdirSync(join(scratch, "node_modules/@earthcloud"), { recursive: true });
  for (const name of ["app", "config"])
    symlinkSync(join(home, "..", name), join(scratch, "node_modules/@earthcloud", name), "junction");
  await bundle(extension);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function editorWith(settings = {}, trusted = true) {
  const folder = mkdtempSync(join(scratch, "work"));
  const editor = startEditor(extension, folder, settings, trusted);
  onTestFinished(editor.quit);
  return { ...editor, folder };
}

test("with the workspace's installation: trust, diagnostics, hover, runs, the graph and a crash", async () => {
  const editor = editorWith({ "earthcloud.server.config": "my config.mjs" }, false);
  const noteProcess = 'import { writeFileSync } from "node:fs"; writeFileSync("pid", String(process.pid));';
  writeFileSync(join(editor.folder, "my config.mjs"), `${noteProcess} ${EMPTY_CONFIG}`);
  const pid = () => Number(readFileSync(join(editor.folder, "pid"), "utf8"));
  const file = editor.open("greet.cst", GREET.replace("Uppercase", "Uppercas"));
  await editor.command("earthcloud.runPipeline");
  expect(editor.notifications.splice(0)).toEqual([expect.stringContaining("trust this workspace")]);
  expect(editor.channels.EarthCloud).not.toContain("Starting");

  editor.trust();
  await editor.command("earthcloud.runPipeline");
  expect(editor.notifications.splice(0)).toEqual([expect.stringMatching(/Line 4: .*Uppercas/)]);
  await soon(() => expect(file.problems()).toMatchObject([{ range: { start: { line: 3, character: 7 } } }]));

  file.edit(GREET);
  expect(await editor.command("constellation.executePipeline")).toMatchObject({ outputs: { loud: "ADA" } });
  expect(editor.prompts[0].value).toBe('{"name":"ada","rows":[{"n":0}]}');
  expect(editor.channels["EarthCloud Runs"]).toMatch(/^greet.cst completed.*"loud": "ADA"/s);
  editor.answers.push('{"name":7,"rows":[]}', undefined);
  await editor.command("earthcloud.runPipeline", file.document.uri);
  expect(editor.channels["EarthCloud Runs"]).toMatch(/greet.cst failed.*Type mismatch for 'name'/s);
  expect(await editor.command("earthcloud.runPipeline")).toBeUndefined();
  expect(editor.prompts[2].value).toBe('{"name":7,"rows":[]}');
  await soon(() => expect(file.problems()).toEqual([]));
  const { token } = new CancellationTokenSource();
  const hover = await editor.providers
    .get("registerHoverProvider")
    .provideHover(file.document, new Position(3, 9), token);
  expect(JSON.stringify(hover.contents)).toContain("Uppercase");

  await editor.command("earthcloud.showGraph");
  await editor.command("earthcloud.showGraph");
  expect(editor.panels).toMatchObject([{ options: { enableScripts: false } }]);
  const { webview } = editor.panels[0];
  await soon(() => expect(webview.html).toContain("Uppercase"));
  file.edit(GREET.replace("Uppercase", "Nothing"));
  await soon(() => expect(webview.html).toMatch(/Out of date.*Nothing.*Uppercase/s));

  const first = pid();
  process.kill(first, "SIGKILL");
  file.edit(GREET.replace("Uppercase", "Lowercase"));
  await soon(() => expect(webview.html).toMatch(/<svg.*Lowercase/s));
  expect(pid()).not.toBe(first);
  await editor.quit();
  await soon(() => expect(() => process.kill(pid(), 0)).toThrow("ESRCH"));
  expect(editor.notifications).toEqual([]);
});

async function serve(port: string, key: string) {
  const child = spawn(process.execPath, [join(app, "bin/earthcloud.js"), "serve", "--port", port], {
    cwd: scratch,
    env: { ...process.env, EARTHCLOUD_API_KEYS: `${key}:Execute`, EARTHCLOUD_LOG_LEVEL: "error" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const kill = async () => void (child.kill("SIGKILL") && (await exited));
  onTestFinished(kill);
  for await (const line of createInterface(child.stdout)) {
    const url = /listening on (\S+)/.exec(line)?.[1];
    if (url) return { url, kill };
  }
  throw new Error("The server did not start");
}

test("over a WebSocket: editing needs no key, running does, and the client returns after the server", async () => {
  const key = "a-key-of-more-than-24-characters";
  const server = await serve("0", key);
  const editor = editorWith({ "constellation.server.url": server.url });
  const file = editor.open("greet.cst", GREET);
  await soon(() => expect(file.problems()).toEqual([]));
  expect(await editor.command("earthcloud.runPipeline")).not.toMatchObject({ success: true });
  expect(editor.notifications.splice(0) + editor.channels["EarthCloud Runs"]).toMatch(/key/i);

  editor.answers.push(` ${key} `);
  await editor.command("earthcloud.setKey");
  expect([...editor.secrets]).toEqual([[`key:${server.url.replace("http", "ws")}`, key]]);
  expect(await editor.command("earthcloud.runPipeline")).toMatchObject({ outputs: { loud: "ADA" } });

  await server.kill();
  await soon(() => expect(editor.channels.EarthCloud.match(/Cannot connect/g)?.length).toBeGreaterThan(1));
  file.edit("out missing");
  await serve(new URL(server.url).port, key);
  await soon(() => expect(file.problems()).toMatchObject([{ message: expect.stringContaining("missing") }]));
  expect(editor.notifications).toEqual([expect.stringContaining("Cannot connect")]);
  expect(editor.channels.EarthCloud).not.toMatch(new RegExp(`Starting|${key}`));
});

test.each([
  ["earthcloud.server.url", "localhost:8080", /must be a URL/],
  ["earthcloud.server.command", [7], /list of words/],
  ["earthcloud.server.command", [join(scratch, "absent")], /Cannot start .*absent.*Install EarthCloud/],
  ["earthcloud.server.command", ["node", "-e", "console.error('bad config'); process.exit(3)"], /code 3. bad config/],
])("%s = %j is reported with its cause", async (name, value, cause) => {
  const editor = editorWith({ [name]: value });
  await soon(() => expect(editor.notifications).toEqual([expect.stringMatching(cause)]));
});

test("every command of the manifest is registered, and needs a pipeline", async () => {
  const editor = editorWith({}, false);
  const { contributes } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  const named = [...contributes.commands.map(({ command }) => command), "constellation.executePipeline"];
  expect([...editor.commands.keys()].sort()).toEqual(named.sort());
  await editor.command("earthcloud.showGraph");
  expect(editor.notifications).toEqual(["EarthCloud: Open a .cst file first."]);
});
