import express, { type Request, type Response, type Router } from "express";
import type { Services } from "../rooms/services.ts";
import { faceOf } from "../world/face.ts";
import { publicationOf } from "../world/publish.ts";
import type { PublicFile } from "../world/shelf.ts";
import { HttpRefusal } from "./refusal.ts";

/** A file's name is a hash of its content, so it never changes, and no path comes from a request. */
export function worldFileRoutes(services: Services): Router {
  return express
    .Router()
    .get("/api/game", async (_, response) => {
      response.json((await faceOf(services.world)).face);
    })
    .get("/game/:name", async (request, response) => {
      const file = (await faceOf(services.world)).files.get(request.params.name);
      if (!file) throw new HttpRefusal(404, "The game has no such file.");
      send(file, request, response);
    })
    .get("/zones/:zone/:name", async (request, response) => {
      const { world } = services;
      const zone = world.zones.get(request.params.zone);
      const file = zone && (await publicationOf(zone, world)).files.get(request.params.name);
      if (!file) throw new HttpRefusal(404, "No zone has that file.");
      send(file, request, response);
    });
}

/** An SVG that is opened by its own address is a page of this origin, where players' tokens are kept. */
const NO_SCRIPT = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

function send(file: PublicFile, request: Request, response: Response): void {
  response.type(file.type).set("Cache-Control", "public, max-age=31536000, immutable");
  if (file.type === "image/svg+xml") response.set("Content-Security-Policy", NO_SCRIPT);
  if ("path" in file)
    return response.sendFile(file.path, { dotfiles: "allow", cacheControl: false });
  const gzipped = request.acceptsEncodings("gzip") ? file.gzipped : undefined;
  if (gzipped) response.set("Content-Encoding", "gzip");
  response.vary("Accept-Encoding").send(gzipped ?? file.bytes);
}
