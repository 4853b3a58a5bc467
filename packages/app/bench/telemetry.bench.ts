// Processor time of one dispatch, with and without telemetry.
import { bindAgent, dispatch } from "@earthcloud/agent";
import { installTelemetry, Metrics } from "@earthcloud/agent/telemetry";
import { trace } from "@opentelemetry/api";
import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { run } from "effection";

const CALLS = 5000;

async function microseconds(metrics?: Metrics): Promise<number> {
  const rounds: number[] = [];
  for (let round = 0; round < 5; round++) {
    const began = process.cpuUsage();
    await run(function* () {
      if (metrics) yield* installTelemetry(metrics);
      yield* bindAgent("echo", function* (_, data) {
        return data;
      });
      for (let n = 0; n < CALLS; n++) yield* dispatch("echo.echo", n);
    });
    const { user, system } = process.cpuUsage(began);
    rounds.push((user + system) / CALLS);
  }
  return Math.min(...rounds);
}

const bare = await microseconds();
const show = (name: string, time: number): void =>
  console.log(`${name}: ${time.toFixed(1)} µs a call, ${(time / bare).toFixed(1)} times a bare dispatch`);
show("bare", bare);
show("counted", await microseconds(new Metrics()));
trace.setGlobalTracerProvider(new BasicTracerProvider());
show("counted and traced", await microseconds(new Metrics()));
