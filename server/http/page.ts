import { readFile } from "node:fs/promises";
import express, { type Router } from "express";
import type { Services } from "../rooms/services.ts";
import { faceOf } from "../world/face.ts";
import { shipped } from "../world/installation.ts";
import { headed } from "../world/page-head.ts";

/** The client's page, with the game's name in it for those that run no script, such as link previews. */
export function pageRoutes(services: Services): Router {
  return express.Router().get(["/", "/index.html"], async (_, response) => {
    const html = await readFile(shipped("dist", "client", "index.html"), "utf8");
    const { name, page } = (await faceOf(services.world)).face;
    response.type("html").send(
      headed(html, {
        title: name,
        description: page.tagline,
        icon: page.icon ?? page.logo,
      }),
    );
  });
}
