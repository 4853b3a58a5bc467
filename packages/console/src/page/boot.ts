// A script of its own that blocks the first paint, so that the wrong theme never shows. It alone imports the themes:
// from the main script, that import would draw what lazy screens use of the same package into the first load.
import { darkTheme, lightTheme } from "@earthcloud/react";
import { read } from "./shell/storage.js";
import { onThemeChosen } from "./shell/theme.js";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
let choice = read("localStorage", "theme");

/** Anything but `light` and `dark` follows the system. The variables go on the root, so that dialogs have them too. */
function apply(): void {
  const dark = choice === "dark" || (choice !== "light" && systemIsDark.matches);
  const { name, variables } = dark ? darkTheme : lightTheme;
  const { dataset, style } = document.documentElement;
  dataset.theme = name;
  for (const [variable, value] of Object.entries(variables)) style.setProperty(variable, value);
}

apply();
systemIsDark.addEventListener("change", apply);
onThemeChosen((chosen) => {
  choice = chosen;
  apply();
});
