import { once } from "node:events";
import { connect, createServer } from "node:net";

/**
 * The network between a browser and a gateway, as a relay on loopback that can fail.
 * @param {URL} link The gateway's address. The result's `link` is the same through the relay.
 */
export async function cable(link) {
  const sockets = new Set();
  let state = "whole";
  const server = createServer((near) => {
    if (state === "cut") return near.destroy();
    const far = connect(Number(link.port), link.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("data", (bytes) => state === "whole" && to.write(bytes));
      from.on("error", () => to.destroy());
      from.on("close", () => sockets.delete(from) && to.end());
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const become = (next) => {
    state = next;
    for (const socket of sockets) socket.destroy();
  };
  const through = new URL(link);
  through.port = server.address().port;
  return {
    link: through,
    /** Connections are reset, as when the gateway stops. */
    cut: () => become("cut"),
    /** Connections stay open and carry nothing, as when a tablet leaves the radio's range. */
    silence() {
      state = "silent";
    },
    mend: () => become("whole"),
    close() {
      become("cut");
      server.close();
    },
  };
}
