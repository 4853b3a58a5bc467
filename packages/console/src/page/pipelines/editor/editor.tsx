import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic } from "@earthcloud/client";
import { type ReactElement, type Ref, useEffect, useImperativeHandle, useRef } from "react";
import { flushSync } from "react-dom";
import { pipelineLanguage } from "./language.js";
import { theme } from "./theme.js";

export interface EditorHandle {
  select(span: Diagnostic["span"]): void;
  replace(span: Diagnostic["span"], text: string): void;
}

interface EditorProps {
  label: string;
  source: string;
  /** They are underlined only if they are about the text as it stands. */
  checked?: { source: string; diagnostics: Diagnostic[] };
  onChange(source: string): void;
  onRun(): void;
  ref: Ref<EditorHandle>;
}

const UNDERLINED = 500;
const naming = new Compartment();

/** Left to type over coloured text, Chromium makes an inline style to keep the colour, against the page's policy. */
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    if (inputType !== "insertText" || !data || !cancelable || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});

/**
 * CodeMirror, in a shadow root: there it adopts a style sheet, whereas the page's policy forbids a `<style>` element.
 * Tab is not bound, so it moves the focus on.
 */
export function Editor(props: EditorProps): ReactElement {
  const { label, source, checked, ref } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;

  useEffect(() => {
    const element = host.current as HTMLDivElement;
    const root = element.shadowRoot ?? element.attachShadow({ mode: "open" });
    const run = (): boolean => {
      latest.current.onRun();
      return true;
    };
    const extensions = [
      // A carriage return stays in the text, so that it is deployed unchanged and the server's offsets hold.
      EditorState.lineSeparator.of("\n"),
      [lineNumbers(), highlightActiveLine(), history(), bracketMatching(), EditorView.lineWrapping],
      keymap.of([{ key: "Mod-Enter", run }, { key: "Ctrl-Enter", run }, ...defaultKeymap, ...historyKeymap]),
      [pipelineLanguage, theme, typingOver, naming.of([])],
      EditorView.updateListener.of(({ docChanged, state }) => {
        // At once, or a late render would put older text back over what has been typed since.
        if (docChanged && String(state.doc) !== latest.current.source)
          flushSync(() => latest.current.onChange(String(state.doc)));
      }),
    ];
    view.current = new EditorView({ root, parent: root, doc: latest.current.source, extensions });
    return () => view.current?.destroy();
  }, []);

  useEffect(() => {
    const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
    view.current?.dispatch({ effects: naming.reconfigure(attributes) });
  }, [label]);

  // Typing is already in the editor. Any other change, such as a discarded draft, is one step that can be undone.
  useEffect(() => {
    const editor = view.current;
    if (!editor || String(editor.state.doc) === source) return;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: source } });
  }, [source]);

  useEffect(() => {
    const editor = view.current;
    if (!editor || checked?.source !== String(editor.state.doc)) return;
    const marks = checked.diagnostics.slice(0, UNDERLINED).map(({ span, severity, message }) => {
      const [from, to] = within(editor, span);
      return { from, to, severity, message };
    });
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [checked]);

  useImperativeHandle(ref, () => ({
    select(span) {
      if (!view.current) return;
      const [anchor, head] = within(view.current, span);
      view.current.dispatch({ selection: { anchor, head }, scrollIntoView: true });
      view.current.focus();
    },
    replace({ start, end }, insert) {
      const selection = { anchor: start + insert.length };
      view.current?.dispatch({ changes: { from: start, to: end, insert }, selection, scrollIntoView: true });
      view.current?.focus();
    },
  }));

  return <div className="pipe-editor" dir="ltr" ref={host} />;
}

function within({ state }: EditorView, { start, end }: Diagnostic["span"]): [number, number] {
  return [Math.min(start, state.doc.length), Math.min(end, state.doc.length)];
}
