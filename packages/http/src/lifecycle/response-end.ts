import type { ServerResponse } from "node:http";

/** Calls back once, when a response has been sent or its caller has left. */
export function whenOver(response: ServerResponse, over: () => void): void {
  const { socket } = response.req;
  if (socket.destroyed) queueMicrotask(over);
  else if (response.socket) response.on("close", over);
  else {
    // A pipelined response that is waiting for its turn hears nothing of the connection's end.
    let called = false;
    const either = (): void => {
      socket.off("close", either);
      if (!called) over();
      called = true;
    };
    socket.setMaxListeners(0).on("close", either);
    response.on("close", either);
  }
}
