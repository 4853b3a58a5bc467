import "./kit/index.js";
import "./shell/shell.css";
import { createRoot } from "react-dom/client";
import { App } from "./shell/app.js";
import { takeKeysFromAddress } from "./shell/key.js";

takeKeysFromAddress();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
