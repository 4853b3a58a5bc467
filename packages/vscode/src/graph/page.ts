import { createHash } from "node:crypto";
import { escapeText } from "./svg.js";

const STYLE = `
body { color: var(--vscode-foreground, #222); }
p { position: sticky; top: 0; margin: 0; padding: 8px; background: var(--vscode-editor-background, #fff); }
[role=alert] { color: var(--vscode-errorForeground, #b00); }
svg { display: block; margin: auto; font: 12px var(--vscode-editor-font-family, monospace); text-anchor: middle; fill: currentColor; }
rect { fill: var(--vscode-editorWidget-background, #f5f5f5); stroke: currentColor; stroke-width: 1.5; }
[data-kind=input i] rect { stroke: var(--vscode-charts-green, green); }
[data-kind=call i] rect, [data-kind=operation i] rect { stroke: var(--vscode-charts-blue, blue); }
[data-kind=output i] rect { stroke: var(--vscode-charts-purple, purple); }
.type { opacity: 0.75; }
.edge { fill: none; stroke: currentColor; stroke-width: 1.2; }
.edge[data-kind=control i] { stroke-dasharray: 6 4; }
.edge[data-kind=fallback i] { stroke-dasharray: 2 3; }
`;

/** The page may use its one style sheet, and nothing else: no script, image, font or request. */
const POLICY = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'sha256-${createHash("sha256").update(STYLE).digest("base64")}'`;

/** The webview's HTML: a drawing, under a notice if it is missing or out of date. */
export function graphPage(svg: string, notice?: string): string {
  const heading = notice
    ? `<p role="alert">${escapeText(notice)}</p>`
    : "<p>Inputs are green, calls blue and outputs purple. Solid lines carry data, dashed ones a condition, and dotted ones a fallback.</p>";
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${STYLE}</style></head>
<body>${heading}${svg}</body>
</html>`;
}
