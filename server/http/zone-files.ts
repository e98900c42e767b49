import express, { type Router } from "express";
import type { Services } from "../rooms/services.ts";
import { publicationOf } from "../world/publish.ts";
import { HttpRefusal } from "./refusal.ts";

/** A file's name is a hash of its content, so it never changes, and no path comes from a request. */
export function zoneFileRoutes(services: Services): Router {
  return express.Router().get("/zones/:zone/:name", async (request, response) => {
    const { zones, rules } = services.world;
    const zone = zones.get(request.params.zone);
    const file = zone && (await publicationOf(zone, rules)).files.get(request.params.name);
    if (!file) throw new HttpRefusal(404, "No zone has that file.");
    response.type(file.type).set("Cache-Control", "public, max-age=31536000, immutable");
    if ("path" in file)
      return response.sendFile(file.path, { dotfiles: "allow", cacheControl: false });
    const gzipped = request.acceptsEncodings("gzip") ? file.gzipped : undefined;
    if (gzipped) response.set("Content-Encoding", "gzip");
    return void response.vary("Accept-Encoding").send(gzipped ?? file.bytes);
  });
}
