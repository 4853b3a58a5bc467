// Processor time of one dispatch, with and without telemetry.
import { bindAgent, dispatch } from "@earthcloud/agent";
import { installTelemetry, Metrics } from "@earthcloud/agent/telemetry";
import { trace } from "@opentelemetry/api";
import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { type Operation, run } from "effection";
import { cpuMedian, scaled } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";

const CALLS = scaled(5000);

async function microseconds(metrics?: Metrics): Promise<number> {
  function* calls(): Operation<void> {
    if (metrics) yield* installTelemetry(metrics);
    yield* bindAgent("echo", function* (_, data) {
      return data;
    });
    for (let n = 0; n < CALLS; n++) yield* dispatch("echo.echo", n);
  }
  return (await cpuMedian(() => run(calls))) / CALLS;
}

const bare = { unit: "µs", peer: "a bare dispatch", theirs: await microseconds() };
report({ what: "A dispatch, counted", ours: await microseconds(new Metrics()), ...bare });
trace.setGlobalTracerProvider(new BasicTracerProvider());
report({ what: "A dispatch, counted and traced", ours: await microseconds(new Metrics()), ...bare });
