import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node";
import { BIN, earthcloud } from "../../fixtures/command.js";
import { freshPath } from "../../fixtures/home.js";

const NOISY = `import { defineModule } from "earthcloud/pipeline";
import { z } from "zod";
console.log("loading");
setInterval(() => {}, 1000);
export const Noisy = defineModule({
  name: "Noisy", description: "Prints.", input: z.object({ text: z.string() }), output: z.object({ text: z.string() }),
  run({ text }) { console.log("running"); process.stdout.write("writing"); return { text: text + "!" }; },
});`;

function start(...args: string[]) {
  const child = spawn(process.execPath, [BIN, "lsp", ...args], { env: { EARTHCLOUD_HOME: freshPath() } });
  onTestFinished(() => void child.kill());
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name].on("data", (chunk) => (printed[name] += chunk));
  const client = createProtocolConnection(new StreamMessageReader(child.stdout), new StreamMessageWriter(child.stdin));
  client.onClose(() => client.dispose());
  client.listen();
  return { client, printed, closed: once(child, "close") };
}

it("runs a configured module, keeps its printing off the protocol, and exits", async () => {
  const folder = freshPath();
  mkdirSync(folder);
  writeFileSync(join(folder, "noisy.ts"), NOISY);
  const config = join(folder, "earthcloud.config.ts");
  writeFileSync(
    config,
    'import { workflow } from "earthcloud/config";\nconsole.log("configuring");\nexport default workflow({ pipelines: { modules: ["./noisy.ts"] } });',
  );
  const { client, printed, closed } = start("--stdio", `--clientProcessId=${process.pid}`, "--config", config);
  await client.sendRequest("initialize", { capabilities: {} });
  const uri = "file:///a.cst";
  await client.sendNotification("textDocument/didOpen", { textDocument: { uri, text: 'a = Noisy("你好")\nout a' } });
  expect(await client.sendRequest("constellation/executePipeline", { uri })).toMatchObject({ outputs: { a: "你好!" } });
  await client.sendRequest("shutdown");
  await client.sendNotification("exit");
  expect(await closed).toEqual([0, null]);
  expect(printed.stderr).toBe("configuring\nloading\nrunning\nwriting");
  expect(printed.stdout).toMatch(/^(Content-Length: \d+\r\n\r\n\{.*\})+$/);
});

it("ends when its editor's process is gone", async () => {
  const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  onTestFinished(() => void editor.kill());
  const { client, closed } = start("--clientProcessId", String(editor.pid));
  await client.sendRequest("initialize", {});
  editor.kill();
  expect(await closed).toEqual([0, null]);
});

it("ends with its input, and with 1 for an exit without shutdown", () => {
  expect(earthcloud(freshPath(), ["lsp"], "")).toMatchObject({ status: 0, stdout: "" });
  expect(earthcloud(freshPath(), ["lsp"], 'Content-Length: 17\r\n\r\n{"method":"exit"}').status).toBe(1);
});
