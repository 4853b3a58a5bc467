import { action, type Scope } from "effection";

/**
 * Puts calls off until the event loop has read all that has arrived, and makes them from one task. Effection then steps
 * the tasks that they wake by turns, so each stage's code and tables stay in the processor's cache for the whole group.
 */
export function inStep(scope: Scope): (call: () => void) => void {
  const waiting: (() => void)[] = [];
  let begin: (() => void) | undefined;
  const arrivals = action<void>((resolve) => {
    let immediate: NodeJS.Immediate | undefined;
    begin = () => {
      immediate ??= setImmediate(resolve);
    };
    if (waiting.length > 0) begin();
    return () => {
      clearImmediate(immediate);
      begin = undefined;
    };
  });
  scope.run(function* () {
    while (true) {
      yield* arrivals;
      for (const call of waiting.splice(0)) call();
    }
  });
  return (call) => {
    waiting.push(call);
    begin?.();
  };
}
