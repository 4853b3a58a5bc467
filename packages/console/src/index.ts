import { fileURLToPath } from "node:url";

/**
 * The folder of the built page: `index.html`, and under `assets/` the files whose names hold a hash of their content.
 * @example yield* useHttpServer({ keys, console: consoleDirectory });
 */
export const consoleDirectory: string = fileURLToPath(new URL("../dist/page", import.meta.url));
