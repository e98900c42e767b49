import { once } from "node:events";
import { createServer, type IncomingMessage, type Server as HttpServer } from "node:http";
import { matchMaker, Server } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import type { Logger } from "pino";
import { reasonOf } from "../content/problems.ts";
import { ROOM_NAME } from "../rooms/calls.ts";
import { otherProcesses } from "../rooms/cluster.ts";
import { Gate } from "../rooms/gate.ts";
import { MAX_FRAME_BYTES } from "../rooms/inbox.ts";
import type { Services } from "../rooms/services.ts";
import { within } from "../rooms/within.ts";
import { ZoneRoom } from "../rooms/zone-room.ts";
import type { Store } from "../store/store.ts";
import { createApp } from "./app.ts";
import { Limits } from "./limits.ts";
import type { LiveWorld } from "./live-world.ts";
import { colyseusLog } from "./log.ts";
import { openServices } from "./services.ts";
import { StartError, type Settings } from "./settings.ts";

/** How long a shutdown waits on a database or a Redis that does not answer. Docker allows it 10 s. */
const SAVING_MS = 6000;
const PARTING_MS = 1000;

export async function runServer(
  live: LiveWorld,
  store: Store,
  settings: Settings,
  log: Logger,
): Promise<{ url: string; close: () => Promise<void> }> {
  const services = await openServices(live, store, settings, log);
  live.onChange = () => {
    for (const room of services.rooms)
      room
        .reload()
        .catch((error: unknown) => log.error({ err: error }, "a zone could not be reloaded"));
  };
  const gate = new Gate(services);
  const limits = new Limits(settings);
  const http = createServer(createApp({ services, gate, limits, settings }));
  const transport = new WebSocketTransport({
    server: http,
    maxPayload: MAX_FRAME_BYTES,
    verifyClient: ({ req }: { req: IncomingMessage }, answer) =>
      answer(limits.admitSocket(req), 429),
    // Each seat keeps its own heartbeat.
    pingInterval: 0,
  });
  new Server({
    transport,
    presence: services.cluster.presence,
    driver: services.cluster.driver,
    publicAddress: settings.publicAddress,
    selectProcessIdToCreateRoom: (_, options: { isRetry: boolean }) =>
      gate.pickProcess(options.isRetry),
    logger: colyseusLog(log),
    greet: false,
    gracefullyShutdown: false,
  }).define(ROOM_NAME, ZoneRoom, { services, gate });
  // Not the server's own `listen`, which would mount routes that let a client create rooms and pick its zone.
  await matchMaker.accept();

  async function close(): Promise<void> {
    http.close();
    await emptyRooms(services, gate);
    transport.shutdown();
    http.closeAllConnections();
    await within(PARTING_MS, services.close());
  }

  const url = await listen(http, settings).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { url, close };
}

/** Stores everyone; in a cluster, hands them on to the other processes. */
async function emptyRooms(services: Services, gate: Gate): Promise<void> {
  gate.isDraining = true;
  const others = (await within(PARTING_MS, otherProcesses())) ?? [];
  const closing = [...services.rooms].map((room) =>
    others.length > 0 ? room.handOver() : room.close("shutdown"),
  );
  if (!(await within(SAVING_MS, Promise.all(closing)))) {
    services.log.warn(
      "not every player could be saved or handed on in time; all that they were told of is stored",
    );
    services.committer.abandon();
  }
  await within(PARTING_MS, matchMaker.gracefullyShutdown());
}

async function listen(http: HttpServer, { port, host }: Settings): Promise<string> {
  try {
    await once(http.listen({ port, host, backlog: 4096 }), "listening");
  } catch (error) {
    const isTaken = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
    throw new StartError(
      isTaken
        ? `port ${port} is in use. Stop what has it, or name another with --port.`
        : `cannot listen on ${host}:${port}: ${reasonOf(error)}`,
    );
  }
  const address = http.address();
  const shown =
    host === "0.0.0.0" || host === "::" ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return `http://${shown}:${typeof address === "object" ? address?.port : port}`;
}
