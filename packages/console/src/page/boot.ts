// A script of its own that blocks the first paint, so that the wrong theme never shows.
import { read } from "./shell/storage.js";
import { applyTheme } from "./shell/theme.js";

applyTheme(read("localStorage", "theme"));
