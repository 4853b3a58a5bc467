import { createHost, type Host } from "../host/create-host.js";
import type { HostOptions } from "../host/options.js";

export async function withHost<T>(options: HostOptions, use: (host: Host) => Promise<T>): Promise<T> {
  const host = await createHost(options);
  try {
    return await use(host);
  } finally {
    await host.close();
  }
}
