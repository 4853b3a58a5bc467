const EVENT = "earthcloud:theme";

/** Tells the boot script, which shares no module with the main one. */
export function announceTheme(choice: string | undefined): void {
  dispatchEvent(new CustomEvent(EVENT, { detail: choice }));
}

export function onThemeChosen(listener: (choice: string | undefined) => void): void {
  addEventListener(EVENT, (event) => listener((event as CustomEvent).detail ?? undefined));
}
