import { matchMaker } from "@colyseus/core";
import express, { type RequestHandler, type Router } from "express";
import { z } from "zod";
import type { Reservation } from "../../shared/protocol/events.ts";
import { ROOM_NAME } from "../rooms/resident.ts";
import type { Services } from "../rooms/services.ts";
import { checked, jsonBody } from "./bodies.ts";
import type { Context } from "./context.ts";
import { HttpRefusal } from "./refusal.ts";

const HOW = "Get a reservation from POST /api/enter, then join by its roomId with its sessionId.";

const Options = z.object({ sessionId: z.string(HOW).max(200) }, HOW);

export function holdsSeat({ rooms }: Services, roomId: string, sessionId: string): boolean {
  return rooms.has(roomId) && matchMaker.getLocalRoomById(roomId)?.hasReservedSeat(sessionId);
}

/**
 * The native SDK can only take a seat that its own matchmaking request was answered with. So `joinById`
 * is told a reservation that it already has. No seat is made here, and so no limit or ban is passed by.
 */
export function matchmakingRoutes({ services, settings }: Context): Router {
  return express
    .Router()
    .use("/matchmake", allowCredentials)
    .post("/matchmake/joinById/:roomId", jsonBody, (request, response) => {
      const { sessionId } = checked(Options, request.body);
      const roomId = String(request.params.roomId);
      if (!holdsSeat(services, roomId, sessionId))
        throw new HttpRefusal(
          404,
          "This process holds no such seat. Take it within 15 s, at the reservation's publicAddress if it has one.",
        );
      const { processId } = matchMaker;
      const { publicAddress } = settings;
      const seat: Reservation = { name: ROOM_NAME, roomId, sessionId, processId, publicAddress };
      response.json(seat);
    })
    .use("/matchmake", () => {
      throw new HttpRefusal(404, HOW);
    });
}

/** The SDK asks with credentials, which a browser refuses under "*". None is read here. */
const allowCredentials: RequestHandler = (request, response, next) => {
  response.vary("Origin").set({
    "Access-Control-Allow-Origin": request.get("Origin") ?? "*",
    "Access-Control-Allow-Credentials": "true",
    "Access-Control-Allow-Headers": "Authorization, Content-Type",
  });
  if (request.method === "OPTIONS") response.sendStatus(204);
  else next();
};
