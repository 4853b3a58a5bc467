// Loaded ahead of a server. It answers each message with the process's processor time and memory, all threads included.
process.on("message", (collect) => {
  if (collect) globalThis.gc?.();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed } = process.memoryUsage();
  process.send?.({ cpu: user + system, rss, peak: process.resourceUsage().maxRSS * 1024, heapUsed });
});
process.on("disconnect", () => process.kill(process.pid, "SIGTERM"));
process.channel?.unref();
