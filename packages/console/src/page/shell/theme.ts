import { darkTheme, lightTheme } from "@earthcloud/react";

export const systemIsDark: MediaQueryList = matchMedia("(prefers-color-scheme: dark)");

/** Anything but `light` and `dark` follows the system. The variables go on the root, so that dialogs have them too. */
export function applyTheme(choice: string | undefined): void {
  const dark = choice === "dark" || (choice !== "light" && systemIsDark.matches);
  const { name, variables } = dark ? darkTheme : lightTheme;
  const { dataset, style } = document.documentElement;
  dataset.theme = name;
  for (const [variable, value] of Object.entries(variables)) style.setProperty(variable, value);
}
