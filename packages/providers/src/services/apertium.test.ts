import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { expect, it, onTestFinished, vi } from "vitest";
import { realize } from "../fixtures/realize.js";
import { apertiumTranslator } from "../index.js";

const MODES = "/usr/share/apertium/modes";
const installed = existsSync("/usr/bin/apertium-apy") && existsSync(`${MODES}/eng-spa.mode`);

it.skipIf(!installed && !process.env.EARTHCLOUD_TEST_REAL)(
  "translates with the real APy (needs apertium-apy and apertium-eng-spa)",
  async () => {
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), "close");
    const apy = spawn("/usr/bin/apertium-apy", ["--port", String(port), MODES], { stdio: "ignore", detached: true });
    onTestFinished(() => void process.kill(-apy.pid!, "SIGKILL"));
    const url = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => fetch(`${url}/listPairs`), { timeout: 90_000, interval: 250 });

    const apertium = apertiumTranslator({ url });
    const { text } = await realize(
      apertium,
      "- Send 12 **red** books to a@example.com 🎉\n- The dog of {name} is big.",
      "es",
    );
    expect(text).toMatch(/^- .*12 .*libros.* a@example\.com 🎉\n- El perro de \{name\} es grande\.$/);
    expect(text).toMatch(/\*\*roj[oa]\*\*/i);
    expect((await realize(apertium, "Hello", "de")).reason).toContain("Nothing here translates");
  },
);
