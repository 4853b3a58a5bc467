import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { InferenceSession, Tensor } from "onnxruntime-web";
import type { MarianConfig } from "./config.js";
import { loadRuntime, type Runtime } from "./runtime.js";

type Tensors = Record<string, Tensor>;

/** The decoder's inputs for a batch of rows: the encoded sources, and the keys and values so far. */
export interface DecoderState {
  rows: number;
  started: boolean;
  /** The tokens that get a score, when not all do. */
  shortlist?: number[];
  tensors: Tensors;
}

export interface Decoded {
  /** By row, position and column. A column is a token, or a place in the shortlist. */
  logProbabilities: Float32Array;
  columns: number;
  state: DecoderState;
}

async function openSession(runtime: Runtime, directory: string, name: string): Promise<InferenceSession> {
  const file = ["_quantized", "_int8", ""].map((end) => join(directory, "onnx", `${name}${end}.onnx`)).find(existsSync);
  if (!file) throw new Error(`The model in ${directory} has no onnx/${name}_quantized.onnx`);
  return runtime.InferenceSession.create(await readFile(file), { intraOpNumThreads: 1, logSeverityLevel: 3 });
}

function logSoftmax(values: Float32Array, width: number): void {
  for (let start = 0; start < values.length; start += width) {
    const row = values.subarray(start, start + width);
    const top = row.reduce((a, b) => Math.max(a, b));
    const total = top + Math.log(row.reduce((sum, value) => sum + Math.exp(value - top), 0));
    for (let n = 0; n < width; n++) row[n] = (row[n] as number) - total;
  }
}

/** An encoder and a cached decoder with the tensor names of Opus-MT's ONNX exports. */
export class Network {
  private constructor(
    readonly config: MarianConfig,
    private readonly runtime: Runtime,
    private readonly encoder: InferenceSession,
    private readonly decoder: InferenceSession,
  ) {}

  static async open(directory: string, config: MarianConfig): Promise<Network> {
    const runtime = await loadRuntime();
    const encoder = await openSession(runtime, directory, "encoder_model");
    return new Network(config, runtime, encoder, await openSession(runtime, directory, "decoder_model_merged"));
  }

  private integers(rows: number[][], filler: number): Tensor {
    const width = Math.max(...rows.map((row) => row.length));
    const padded = rows.flatMap((row) => Array.from({ length: width }, (_, n) => BigInt(row[n] ?? filler)));
    return new this.runtime.Tensor("int64", BigInt64Array.from(padded), [rows.length, width]);
  }

  async encode(sources: number[][], shortlist?: number[]): Promise<DecoderState> {
    const { d_model, decoder_attention_heads: heads, pad_token_id } = this.config;
    const attention_mask = this.integers(
      sources.map((ids) => ids.map(() => 1)),
      0,
    );
    const output = await this.encoder.run({ input_ids: this.integers(sources, pad_token_id), attention_mask });
    const tensors: Tensors = {
      encoder_hidden_states: output.last_hidden_state as Tensor,
      encoder_attention_mask: attention_mask,
    };
    for (const name of this.decoder.inputNames.filter((input) => input.startsWith("past_key_values."))) {
      tensors[name] = new this.runtime.Tensor("float32", [], [sources.length, heads, 0, d_model / heads]);
    }
    if (shortlist) tensors.shortlist = new this.runtime.Tensor("int64", BigInt64Array.from(shortlist, BigInt));
    return { rows: sources.length, started: false, shortlist, tensors };
  }

  async decode(state: DecoderState, tokens: number[][]): Promise<Decoded> {
    const { logits, ...present } = await this.decoder.run({
      ...state.tensors,
      input_ids: this.integers(tokens, this.config.pad_token_id),
      use_cache_branch: new this.runtime.Tensor("bool", [state.started], [1]),
    });
    const tensors = { ...state.tensors };
    for (const [name, tensor] of Object.entries(present)) {
      // After the first step, an Opus-MT decoder hands out empty encoder caches.
      if (!(state.started && name.includes(".encoder."))) tensors[name.replace("present", "past_key_values")] = tensor;
    }
    const logProbabilities = (logits as Tensor).data as Float32Array;
    const columns = (logits as Tensor).dims[2] as number;
    // Our own graphs end in a log-softmax.
    if (!this.config.earthcloud) logSoftmax(logProbabilities, columns);
    return { logProbabilities, columns, state: { ...state, started: true, tensors } };
  }

  /** A state made of the given rows of another, all of which must have the same source. */
  select(state: DecoderState, rows: number[]): DecoderState {
    const tensors: Tensors = {};
    for (const [name, tensor] of Object.entries(state.tensors)) {
      const unchanged = name === "shortlist" || (rows.length === state.rows && !name.includes(".decoder."));
      tensors[name] = unchanged ? tensor : this.pick(tensor, rows);
    }
    return { ...state, rows: rows.length, tensors };
  }

  private pick(tensor: Tensor, rows: number[]): Tensor {
    // The mask holds 64-bit integers; copying bytes serves it and the floats alike.
    const { buffer, byteOffset, byteLength } = tensor.data as Float32Array;
    const size = byteLength / (tensor.dims[0] as number);
    const bytes = new Uint8Array(size * rows.length);
    for (const [at, row] of rows.entries()) bytes.set(new Uint8Array(buffer, byteOffset + row * size, size), at * size);
    const data = tensor.type === "int64" ? new BigInt64Array(bytes.buffer) : new Float32Array(bytes.buffer);
    return new this.runtime.Tensor(tensor.type, data, [rows.length, ...tensor.dims.slice(1)]);
  }

  /** The mean log-probability of `target`, and its end, as the translation of each source. */
  async score(sources: number[][], target: number[], shortlist?: number[]): Promise<number[]> {
    const wanted = [...target, this.config.eos_token_id].map((id) => shortlist?.indexOf(id) ?? id);
    const given = sources.map(() => [this.config.decoder_start_token_id, ...target]);
    const { logProbabilities, columns } = await this.decode(await this.encode(sources, shortlist), given);
    return sources.map((_, row) => {
      const each = wanted.map((id, at) => logProbabilities[(row * wanted.length + at) * columns + id] as number);
      return each.reduce((a, b) => a + b) / wanted.length;
    });
  }
}
