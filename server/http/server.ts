import { once } from "node:events";
import { createServer, type IncomingMessage, type Server as HttpServer } from "node:http";
import { setImmediate, setTimeout } from "node:timers/promises";
import { LocalDriver, LocalPresence, matchMaker, Server } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import type { Logger } from "pino";
import { reasonOf } from "../content/problems.ts";
import { callProcess } from "../rooms/calls.ts";
import { Gate } from "../rooms/gate.ts";
import { MAX_FRAME_BYTES } from "../rooms/inbox.ts";
import { residentOf, ROOM_NAME } from "../rooms/resident.ts";
import type { Services } from "../rooms/services.ts";
import { within } from "../rooms/within.ts";
import { ZoneRoom } from "../rooms/zone-room.ts";
import { reasonNotConnected } from "../store/certificates.ts";
import { hostOf, type Store } from "../store/store.ts";
import { faceOf } from "../world/face.ts";
import { createApp } from "./app.ts";
import { Limits } from "./limits.ts";
import type { LiveWorld } from "./live-world.ts";
import { colyseusLog } from "./log.ts";
import { LostNames, refuseToDisplace } from "./lost-names.ts";
import { holdsSeat } from "./matchmaking.ts";
import { openServices } from "./services.ts";
import { StartError, type Settings } from "./settings.ts";

/** How long a shutdown waits on a database or a Redis that does not answer. Docker allows it 10 s. */
const SAVING_MS = 6000;
const PARTING_MS = 1000;

/** Processes that are told to stop together are not told in the same instant. */
const TOGETHER_MS = 200;

export async function runServer(
  live: LiveWorld,
  store: Store,
  settings: Settings,
  log: Logger,
): Promise<{ url: string; close: () => Promise<void> }> {
  const services = openServices(live, store, settings, log);
  const lostNames = new LostNames(store, log);
  live.onChange = () => {
    lostNames.lookIn(live.world);
    void reloadRooms(services);
  };
  const gate = new Gate(services);
  const limits = new Limits(settings);
  const http = createServer(createApp({ services, gate, limits, settings }));
  const transport = new WebSocketTransport({
    server: http,
    maxPayload: MAX_FRAME_BYTES,
    verifyClient({ req }: { req: IncomingMessage }, answer) {
      const address = limits.keyOf(req);
      answer(
        address === undefined ||
          services.crowding.admit(req.socket, address, isExpected(services, req)),
        429,
      );
    },
    // Each seat keeps its own heartbeat.
    pingInterval: 0,
  });
  // As far as Colyseus knows this process is alone, in a cluster too.
  const presence = new LocalPresence();
  new Server({
    transport,
    presence,
    driver: new LocalDriver(),
    publicAddress: settings.publicAddress,
    selectProcessIdToCreateRoom: async () => matchMaker.processId,
    logger: colyseusLog(log),
    greet: false,
    gracefullyShutdown: false,
  }).define(ROOM_NAME, ZoneRoom, { services, gate });
  // Not the server's own `listen`, which would mount routes that let a client create rooms and pick its zone.
  await matchMaker.accept();

  async function close(): Promise<void> {
    http.close();
    lostNames.stop();
    await emptyRooms(services, gate);
    transport.shutdown();
    http.closeAllConnections();
    presence.shutdown();
    await within(PARTING_MS, services.close());
  }

  try {
    await refuseToDisplace(live, store);
    const url = await listen(http, settings);
    await services.cluster.join(residentOf(services, gate)).catch((error: unknown) => {
      const reason = reasonNotConnected(error, settings.caFile);
      throw new StartError(
        `Redis at ${hostOf(settings.redisUrl ?? "")} cannot be reached: ${reason}`,
      );
    });
    lostNames.lookIn(live.world);
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** One after another, so that ticks can come between. */
async function reloadRooms({ world, rooms, log }: Services): Promise<void> {
  // They would all wait for it, and then go on at once. If it fails, each of them says so.
  await Promise.allSettled([faceOf(world)]);
  for (const room of rooms.values()) {
    room
      .reload()
      .catch((error: unknown) => log.error({ err: error }, "a zone could not be reloaded"));
    await setImmediate();
  }
}

function isExpected(services: Services, { url = "" }: IncomingMessage): boolean {
  const [route = "", query] = url.split("?");
  const room = route.split("/").at(-1) ?? "";
  const session = new URLSearchParams(query).get("sessionId") ?? "";
  return holdsSeat(services, room, session);
}

/** Stores everyone; in a cluster, hands them on to the other processes. */
async function emptyRooms(services: Services, gate: Gate): Promise<void> {
  gate.isDraining = true;
  services.cluster.tellOfLoad();
  const hasHeir = await within(PARTING_MS, isAnotherStaying(services));
  const closing = [...services.rooms.values()].map((room) =>
    hasHeir ? room.handOver() : room.close("shutdown"),
  );
  if (!(await within(SAVING_MS, Promise.all(closing)))) {
    services.log.warn(
      "not every player could be saved or handed on in time; all that they were told of is stored",
    );
    services.committer.abandon();
  }
  await within(PARTING_MS, matchMaker.gracefullyShutdown());
}

async function isAnotherStaying(services: Services): Promise<boolean> {
  if (services.cluster.others().length > 0) await setTimeout(TOGETHER_MS);
  const asking = services.cluster.others().map(async ({ id }) => {
    if (!(await callProcess(services, id, "isOpen"))) throw new Error("it is stopping too");
    return true;
  });
  return Promise.any(asking).catch(() => false);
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
