// With this, a turn needs the installed worker file and the installed command.
import { agent, transport, workflow } from "@earthcloud/config";

export default workflow({
  agents: [
    agent("parse", transport.worker("parse")),
    agent("route", transport.stdio("earthcloud", ["agent", "route"])),
  ],
});
