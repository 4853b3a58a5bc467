import { type Disposable, ProgressLocation, type TextDocument, window, workspace } from "vscode";
import { faultsOf, type Refusal, summaryOf } from "../server/refusal.js";
import type { Server } from "../server/supervisor.js";
import { type Answer, faultIn, type Input, suggestInputs } from "./inputs.js";

interface Result extends Refusal {
  success: boolean;
  outputs?: Record<string, unknown>;
  executionTimeMs?: number;
}

export interface Runner extends Disposable {
  /** Asks for inputs, runs the text as it is in the editor, and prints the outputs. Gives nothing if cancelled. */
  run(document: TextDocument): Promise<Result | undefined>;
}

export function createRunner(server: Server): Runner {
  const output = window.createOutputChannel("EarthCloud Runs");
  const answers = new WeakMap<TextDocument, Answer>();

  async function askForInputs(document: TextDocument, name: string): Promise<Answer["values"] | undefined> {
    const schema = await server.request<Refusal & { success: boolean; inputs: Input[] }>(
      "constellation/getInputSchema",
      { uri: document.uri.toString() },
    );
    if (!schema.success) throw new Error(summaryOf(schema));
    if (schema.inputs.length === 0) return {};
    const text = await window.showInputBox({
      title: `Run ${name}`,
      prompt: "The inputs, as a JSON object",
      value: JSON.stringify(suggestInputs(schema.inputs, answers.get(document))),
      ignoreFocusOut: true,
      validateInput: faultIn,
    });
    if (text === undefined) return undefined;
    const values = JSON.parse(text);
    answers.set(document, { inputs: schema.inputs, values });
    return values;
  }

  function print(name: string, result: Result): void {
    const time = result.executionTimeMs === undefined ? "" : ` after ${Math.round(result.executionTimeMs)} ms`;
    output.appendLine(`${name} ${result.success ? "completed" : "failed"}${time}`);
    if (result.success || Object.keys(result.outputs ?? {}).length > 0)
      output.appendLine(JSON.stringify(result.outputs ?? {}, null, 2));
    if (!result.success) output.appendLine(faultsOf(result).join("\n"));
    output.show(true);
  }

  return {
    async run(document) {
      if (!workspace.isTrusted) throw new Error("Pipelines run once you trust this workspace.");
      const name = workspace.asRelativePath(document.uri);
      const inputs = await askForInputs(document, name);
      if (!inputs) return undefined;
      const progress = { location: ProgressLocation.Notification, title: "Running the pipeline", cancellable: true };
      const result = await window.withProgress(progress, (_, token) => {
        const params = { uri: document.uri.toString(), inputs };
        const cancelled = new Promise<undefined>((resolve) => token.onCancellationRequested(() => resolve(undefined)));
        return Promise.race([cancelled, server.request<Result>("constellation/executePipeline", params, token)]);
      });
      if (result) print(name, result);
      return result;
    },
    dispose: () => output.dispose(),
  };
}
