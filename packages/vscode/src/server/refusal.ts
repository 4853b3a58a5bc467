/** How the server's own methods say that they failed. */
export interface Refusal {
  error?: string;
  errors?: { message: string; line?: number; suggestion?: string }[];
}

/** One line for each fault, with its place. */
export function faultsOf({ error, errors = [] }: Refusal): string[] {
  if (errors.length === 0) return [error ?? "The server gave no reason."];
  return errors.map(({ message, line, suggestion }) =>
    [line ? `Line ${line}:` : "", message, suggestion ? `(${suggestion})` : ""].filter(Boolean).join(" "),
  );
}

/** The first fault, and how many others there are. */
export function summaryOf(refusal: Refusal): string {
  const [first, ...others] = faultsOf(refusal);
  return others.length > 0 ? `${first} (and ${others.length} more)` : `${first}`;
}
