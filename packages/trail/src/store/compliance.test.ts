import { run } from "effection";
import { describe, test } from "vitest";
import { memoryStore } from "../index.js";
import { storeCompliance } from "../testing/index.js";
import { scratch } from "./fixtures/scratch.js";

const stores = {
  memory() {
    const store = memoryStore();
    return function* () {
      return store;
    };
  },
  SQLite: () => scratch().connect,
};

describe.each(Object.entries(stores))("%s", (_, fresh) => {
  test.each(Object.entries(storeCompliance))("%s", (_, check) => run(() => check(fresh())));
});
