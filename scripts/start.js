import "./setup.js";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./workspace.js";

/** @type {(name: string) => string | undefined} */
const setting = (name) => process.env[`EARTHCLOUD_${name}`]?.trim() || process.env[`CONSTELLATION_${name}`]?.trim();

/** @type {(port: number, host: string) => Promise<boolean>} */
const isTaken = (port, host) =>
  new Promise((resolve) => {
    const probe = createServer().listen(port, host, () => probe.close(() => resolve(false)));
    probe.on("error", (error) => resolve("code" in error && error.code === "EADDRINUSE"));
  });

if (process.argv.length === 2) {
  process.argv.push("serve");
  if (!setting("PORT") && (await isTaken(8080, setting("HOST") || "127.0.0.1"))) {
    console.error("Port 8080 is taken, so a free one is used.");
    process.argv.push("--port", "0");
  }
}

// npm runs scripts in the root; the paths that people type are relative to where they stand.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(join(root, "packages/app/bin/earthcloud.js")).href);
