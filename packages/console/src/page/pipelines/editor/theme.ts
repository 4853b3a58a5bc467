import { EditorView } from "@codemirror/view";

const underline = (color: string): Record<string, string> => ({
  backgroundImage: "none",
  textDecoration: `underline wavy var(${color})`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

/** The page's variables reach into the editor's shadow root, so one theme does for light and dark. */
export const theme = EditorView.theme({
  "&": { height: "100%", color: "var(--text)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "12px 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 12px 0 8px" },
  ".cm-gutters": { border: "none", background: "var(--sunken)", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 8px 0 16px" },
  ".cm-activeLine": { background: "none" },
  "&.cm-focused .cm-activeLine": { background: "var(--hover)" },
  ".cm-lintRange-error": underline("--danger"),
  ".cm-lintRange-warning": underline("--warning"),
  ".cm-tooltip": { border: "1px solid var(--line-strong)", background: "var(--panel)", maxWidth: "min(32rem, 80vw)" },
  ".cm-diagnostic": { padding: "6px 10px", fontFamily: "var(--font)" },
});
