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
    const { warnings } = this;
    if (this.flags.json) console.log(JSON.stringify({ ...document, ...(warnings.length > 0 && { warnings }) }));
    else if (text) console.log(printable(text));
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
