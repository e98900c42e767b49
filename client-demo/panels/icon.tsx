import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Item } from "../../shared/protocol/items.ts";
import { lookOfItem } from "../../shared/protocol/look-names.ts";
import { dress, numeral, say } from "../face.ts";
import { hasLook, trappingsOf } from "../trappings.ts";
import { thumbnailOf, type Subject } from "./thumbnails.ts";

/** Sides before `--zoom`. A picture up to `most` keeps its pixels whole, and a larger one is made to fit. */
const SIDE = { icon: 16, most: 20, portrait: 23 };

interface ThumbnailProps {
  subject: Subject;
  /** The side that it is fitted to. Without one, it fills the element that it is in. */
  side?: number;
  /** Shown if the picture cannot be loaded. */
  standIn?: VNode | string;
}

export function Thumbnail({ subject, side, standIn }: ThumbnailProps): VNode {
  const element = useRef<HTMLCanvasElement>(null);
  const [picture, setPicture] = useState<HTMLCanvasElement | "missing">();
  useLayoutEffect(() => {
    let isWanted = true;
    void thumbnailOf(subject).then((made) => isWanted && setPicture(made ?? "missing"));
    return (): void => void (isWanted = false);
  }, [JSON.stringify(subject), dress.wardrobe]);
  useLayoutEffect(() => {
    if (typeof picture !== "object" || !element.current) return;
    Object.assign(element.current, { width: picture.width, height: picture.height });
    element.current.getContext("2d")?.drawImage(picture, 0, 0);
  }, [picture]);
  if (picture === "missing") return <>{standIn}</>;

  const { width = SIDE.icon, height = SIDE.icon } = picture ?? {};
  const longest = Math.max(width, height);
  const whole = Math.max(1, Math.floor(SIDE.icon / longest));
  const fit = longest > Math.max(SIDE.most, side ?? 0) ? (side ?? 0) / longest : whole;
  const style = {
    ...(side ? { width: `${width * fit}px`, height: `${height * fit}px` } : FILLING),
    imageRendering: longest > 2 * (side ?? SIDE.most) ? "auto" : "pixelated",
  };
  return (
    <canvas ref={element} class={side ? "icon" : undefined} style={style} aria-hidden="true" />
  );
}

const FILLING = { display: "block", width: "100%", height: "100%", objectFit: "contain" };

const UNKNOWN = <span aria-hidden="true">?</span>;

/** One of the world's looks, at twice its size unless the stylesheet sets `--zoom`. */
export function Icon({ look }: { look: string }): VNode {
  const subject = { kind: "hotspot", name: "", look } as const;
  return <Thumbnail subject={subject} side={SIDE.icon} standIn={UNKNOWN} />;
}

/** A player in a look, with what they wear. With no look, the usual one for their name. */
export function Portrait(props: { look?: string; name?: string; worn?: string }): VNode {
  const { look = "", name = "", worn } = props;
  const subject = { kind: "player", name, look, worn } as const;
  return <Thumbnail subject={subject} side={SIDE.portrait} standIn={UNKNOWN} />;
}

type Pictured = Pick<Item, "id" | "name" | "slot" | "heals">;

export function ItemIcon({ item }: { item: Pictured }): VNode {
  const { icon } = trappingsOf("items", item.id);
  const usual = <Icon look={lookOfItem(item, hasLook)} />;
  return icon ? <Thumbnail subject={icon} side={SIDE.icon} standIn={usual} /> : usual;
}

function CoinMark(): VNode {
  const { icon } = trappingsOf("items", "coins");
  return (
    <i aria-hidden="true">
      <Thumbnail subject={icon ?? { kind: "loot", name: "", look: "coins" }} />
    </i>
  );
}

export function Coins({ count }: { count: number }): VNode {
  return (
    <span class="coins">
      {numeral(count)}
      <CoinMark />
      <span class="unseen"> {say("coins")}</span>
    </span>
  );
}
