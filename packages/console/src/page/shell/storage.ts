export type Area = "localStorage" | "sessionStorage";

const keyOf = (name: string): string => `earthcloud.v1.${name}`;

/** Merely naming a storage area throws in a browser that blocks site data. */
export function read(area: Area, name: string): string | undefined {
  try {
    return window[area].getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function write(area: Area, name: string, value: string | undefined): void {
  try {
    if (value === undefined) window[area].removeItem(keyOf(name));
    else window[area].setItem(keyOf(name), value);
  } catch {
    // The value then lasts as long as the page.
  }
}
