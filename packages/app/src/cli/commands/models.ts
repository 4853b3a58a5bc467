import type { Command } from "commander";
import { run } from "effection";
import { modelsFolder, setting, settingsOf } from "../../host/options.js";
import { progressBar } from "../print/progress.js";
import { table } from "../print/terminal.js";

export function addModelCommands(program: Command): void {
  const group = program.command("models").description("manage offline translation models");
  group
    .command("list")
    .description("list the models that are here")
    .option("--json", "print JSON")
    .action(async ({ json }: { json?: boolean }) => {
      const [{ findOpusModels }, { modelDirectory }] = await Promise.all([
        import("@earthcloud/providers"),
        import("@earthcloud/model-en-zh"),
      ]);
      const models = [
        ...findOpusModels(modelsFolder(settingsOf({}))).map((model) => ({
          name: `opus-mt-${model.from}-${model.to}`,
          ...model,
        })),
        { name: "model-en-zh", from: "en", to: "zh", directory: modelDirectory },
        { name: "model-en-zh", from: "zh", to: "en", directory: modelDirectory },
      ];
      const rows = models.map(({ name, from, to, directory }) => [`${from}-${to}`, name, directory]);
      console.log(json ? JSON.stringify({ models }) : table([["Pair", "Model", "Folder"], ...rows]));
    });
  group
    .command("pull")
    .description("download Opus-MT models")
    .argument("<pairs...>", "such as en-de")
    .option("--mirror <url>", "a server to use in place of Hugging Face")
    .action(async (pairs: string[], flags: { mirror?: string }) => {
      const { pullOpusModel } = await import("@earthcloud/providers");
      const settings = settingsOf({});
      const mirror = flags.mirror ?? setting(settings, "MODEL_MIRROR") ?? (settings.env.HF_ENDPOINT || undefined);
      const draw = progressBar();
      for (const pair of pairs) {
        const model = await run(() =>
          pullOpusModel(pair, { folder: modelsFolder(settings), mirror, onProgress: (done) => draw(pair, done) }),
        );
        console.log(`${pair} is ready in ${model.directory}`);
      }
    });
}
