import type { Description, FunctionInfo } from "@earthcloud/pipeline-lang/editor";
import { type Connection, type Disposable, type Hover, MarkupKind, type SignatureHelp } from "vscode-languageserver";
import { atPosition, checked } from "./params.js";
import type { Workspace } from "./workspace.js";

const signatureOf = ({ qualifiedName, params, returns }: FunctionInfo): string =>
  `${qualifiedName}(${params.join(", ")}) -> ${returns}`;

/** Keeps what a module's author wrote from becoming a link, an image or HTML. Code spans are safe as they are. */
const plain = (text: string): string =>
  text.replace(/(?<!`)`[^`\r\n]+`(?!`)|[\\[\]<`]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** A schema's field names are any text, and only at the start of a line could one close the fence. */
const fenced = (code: string): string => `\`\`\`constellation\n${code.replace(/[\r\n]/g, " ")}\n\`\`\``;

function markdownOf(about: Description): string {
  if (about.kind === "function") {
    const { name, version, description, tags } = about;
    const parts = [`**${plain(name)}** (${version ? `v${version}` : "standard library"})`, plain(description)];
    const tagLine = version && `**Tags:** ${plain(tags.join(", ")) || "none"}`;
    return [...parts, fenced(signatureOf(about)), tagLine].filter(Boolean).join("\n\n");
  }
  const { kind, name, type } = about;
  if (kind === "alias") return fenced(`use … as ${name}`);
  if (!type) return `${fenced(name)}\n\nIts type is unknown because of an error.`;
  return fenced(kind === "type" ? `type ${name} = ${type}` : `${kind === "input" ? "in " : ""}${name}: ${type}`);
}

/** Hover, and the signature of the call that the cursor is in. */
export function registerHover(connection: Connection, workspace: Workspace): Disposable[] {
  return [
    connection.onHover(
      checked(atPosition, ({ textDocument, position }): Hover | null => {
        const { analysis, offset, range } = workspace.get(textDocument.uri);
        const about = analysis.describe(offset(position));
        if (!about) return null;
        return { contents: { kind: MarkupKind.Markdown, value: markdownOf(about) }, range: range(about.span) };
      }),
    ),
    connection.onSignatureHelp(
      checked(atPosition, ({ textDocument, position }): SignatureHelp | null => {
        const { analysis, offset } = workspace.get(textDocument.uri);
        const call = analysis.enclosingCall(offset(position));
        if (!call) return null;
        const parameters = call.params.map((label) => ({ label }));
        return {
          signatures: [{ label: signatureOf(call), documentation: call.description, parameters }],
          activeSignature: 0,
          activeParameter: call.argument,
        };
      }),
    ),
  ];
}
