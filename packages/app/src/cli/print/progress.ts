const WIDTH = 30;

/** Draws progress on standard error: a moving bar on a terminal, and a line for each quarter in a log. */
export function progressBar(): (stage: string, done: number) => void {
  const steps = process.stderr.isTTY ? 100 : 4;
  let shown = "";
  return (stage, done) => {
    const share = Math.floor(Math.min(1, done) * steps) / steps;
    const line = `${stage.padEnd(12)} [${"#".repeat(Math.round(share * WIDTH)).padEnd(WIDTH, "-")}] ${Math.round(share * 100)}%`;
    if (line === shown) return;
    shown = line;
    process.stderr.write(process.stderr.isTTY ? `\r\u001b[K${share < 1 ? line : ""}` : `${line}\n`);
  };
}
