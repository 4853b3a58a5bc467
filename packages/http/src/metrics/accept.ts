/** The weight that an `Accept` header gives a type: that of its most specific range, the best if it is there twice. */
function weight(ranges: [range: string, q: number][], names: string[]): number {
  for (const name of names) {
    const weights = ranges.filter(([range]) => range === name).map(([, q]) => q);
    if (weights.length > 0) return weights.reduce((a, b) => Math.max(a, b));
  }
  return 0;
}

/** Whether a caller likes plain text better than JSON. Prometheus does: it ranks `text/plain` above the wildcard. */
export function prefersText(accept = ""): boolean {
  const ranges = accept.split(",").map((part): [string, number] => {
    const [range = "", ...parameters] = part.split(";").map((word) => word.trim().toLowerCase());
    const q = parameters.find((parameter) => parameter.startsWith("q="));
    return [range, q === undefined ? 1 : Number(q.slice(2)) || 0];
  });
  const text = weight(ranges, ["text/plain", "text/*"]);
  const json = weight(ranges, ["application/json", "application/*"]);
  if (json > 0) return text > json;
  return text > 0 && text >= weight(ranges, ["*/*"]);
}
