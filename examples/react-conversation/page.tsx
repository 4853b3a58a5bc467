import { builtinComponents, createGlyphRuntime, type TurnRecord, trailToDocument } from "@earthcloud/react";
import { renderToStaticMarkup } from "react-dom/server";

const { GlyphDocument } = createGlyphRuntime({ components: builtinComponents });

/** A conversation as a whole page, for a reader of English. It needs no script and no style sheet. */
export function page(records: TurnRecord[]): string {
  return `<!doctype html>${renderToStaticMarkup(
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Help desk</title>
      </head>
      <body style={{ margin: "1rem", background: "#f6f8fb" }}>
        <main>
          <GlyphDocument ir={trailToDocument(records, { lang: "en" })} />
        </main>
      </body>
    </html>,
  )}`;
}
