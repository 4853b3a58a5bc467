import "./variables.css";
import "./base.css";
import "./controls.css";
import "./surfaces.css";

export { Button } from "./button.js";
export { Code } from "./code.js";
export { Dialog } from "./dialog.js";
export { Field } from "./field.js";
export { useFormats } from "./formats.js";
export { Icon, type IconName } from "./icon.js";
export { Empty, Failure, Notice, Spinner } from "./states.js";
export { Badge, Card, Page, type Tone } from "./surfaces.js";
export { Tabs } from "./tabs.js";
export { type Load, useLoad } from "./use-load.js";
