/** Throws a `RangeError` that names the setting, unless it is a whole number from `least` up, or infinite. */
export function checkCount(name: string, value: number, least = 1): void {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return;
  throw new RangeError(`${name} must be a whole number of at least ${least}, not ${value}`);
}

/** Throws a `RangeError` that names the setting, unless it is above zero. */
export function checkDuration(name: string, ms: number): void {
  if (typeof ms === "number" && ms > 0) return;
  throw new RangeError(`${name} must be a number of milliseconds above 0, not ${ms}`);
}
