import { printable } from "../print/terminal.js";

export interface OutputFlags {
  json?: boolean;
  quiet?: boolean;
  verbose?: boolean;
}

/** What a command says. Standard output gets its one answer; all else goes to standard error. */
export class Output {
  private readonly warnings: string[] = [];

  constructor(private readonly flags: OutputFlags) {}

  /** The answer, as the `--json` document or as text for a person. */
  answer(document: object, text: string): void {
    this.show(document, printable(text));
  }

  /** The same for what `labelled` or `table` has laid out, which is printable already and may be dimmed. */
  show(document: object, laidOut: string): void {
    const { warnings } = this;
    // JSON leaves some control characters as they are, and reads their escapes as the same text.
    if (this.flags.json)
      console.log(printable(JSON.stringify({ ...document, ...(warnings.length > 0 && { warnings }) })));
    else if (laidOut) console.log(laidOut);
  }

  fail(message: string, details: object = {}): void {
    this.error(`earthcloud: ${message}`);
    this.answer({ success: false, ...details, error: message }, "");
  }

  error(text: string): void {
    console.error(printable(text));
  }

  /** `--json` lists the message too. */
  warn(message: string, text = `warning: ${message}`): void {
    this.warnings.push(message);
    this.note(text);
  }

  /** Left out by `--quiet`. */
  note(text: string): void {
    if (text && !this.flags.quiet) this.error(text);
  }

  /** Shown by `--verbose`. */
  detail(text: string): void {
    if (this.flags.verbose) this.note(text);
  }
}
