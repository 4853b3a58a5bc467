import { setFlagsFromString } from "node:v8";
import type * as Onnx from "onnxruntime-web";

export type Runtime = typeof Onnx;

/** The native runtime if the user has installed it, else the WebAssembly one, which needs no install script. */
export async function loadRuntime(): Promise<Runtime> {
  const native = "onnxruntime-node";
  try {
    return (await import(native)) as Runtime;
  } catch {
    // By default V8 also optimises the code that only loads a model, which costs a second of processor time at start.
    setFlagsFromString("--wasm-tiering-budget=1000000000");
    const runtime = await import("onnxruntime-web");
    runtime.env.wasm.numThreads = 1;
    return runtime;
  }
}
