import { defineConfig } from "vitest/config";

const source = (path: string): string => `${import.meta.dirname}/packages/${path}/index.ts`;

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@earthcloud\/([^/]+)$/, replacement: source("$1/src") },
      { find: /^@earthcloud\/([^/]+)\/(.+)$/, replacement: source("$1/src/$2") },
    ],
  },
  test: {
    include: ["{packages,examples,scripts,specs}/**/*.test.{ts,tsx}"],
    // Many tests wait for a child or a server, so every core gets a worker.
    maxWorkers: "100%",
    // Generous, so that a busy machine fails no test: speed is measured in the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
