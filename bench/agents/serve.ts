import { createSocket, type SocketOptions } from "node:dgram";
import { once } from "node:events";
import type { Model } from "./model.ts";
import { Responder } from "./responder.ts";

const DEAD_EVERY = 10;
export const isDead = (position: number): boolean => position % DEAD_EVERY === DEAD_EVERY - 1;

/** Node would ask its resolver about the address of every datagram. */
const lookup: SocketOptions["lookup"] = (address, _options, done) => done(null, address, 4);

/** Gives each switch a port on loopback. A dead one takes requests and never answers, as a switch that is off does. */
export async function serveFleet(
  ring: readonly Model[],
  switches: number,
  now: () => number,
): Promise<{ ports: number[]; close(): void }> {
  const responders = ring.map((model) => new Responder(model));
  const began = now();
  const sockets = Array.from({ length: switches }, () => createSocket({ type: "udp4", lookup }));
  for (const [position, socket] of sockets.entries()) {
    const place = { position, switches, ringSize: ring.length };
    const responder = responders[position % ring.length];
    const listening = once(socket, "listening");
    socket.bind(0, "127.0.0.1");
    await listening;
    if (isDead(position) || !responder) continue;
    socket.on("message", (request, { port, address }) =>
      socket.send(responder.answer(request, place, (now() - began) / 1000), port, address),
    );
  }
  return {
    ports: sockets.map((socket) => socket.address().port),
    close() {
      for (const socket of sockets) socket.close();
    },
  };
}
