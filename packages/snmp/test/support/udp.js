import { createSocket } from "node:dgram";
import { once } from "node:events";

/** A UDP socket on loopback. */
export async function openSocket() {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const receive = () => once(socket, "message", { signal: AbortSignal.timeout(10_000) });
  const send = (bytes, { port }) => socket.send(bytes, port, "127.0.0.1");
  return {
    address: `127.0.0.1:${socket.address().port}`,
    receive,
    send,
    async exchange(bytes, server) {
      send(bytes, server);
      return (await receive())[0];
    },
    close: () => socket.close(),
  };
}
