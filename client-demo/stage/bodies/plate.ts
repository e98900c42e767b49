import { Container, Graphics, type Text } from "pixi.js";
import type { Words } from "../../../shared/client/index.ts";
import type { QuestMark } from "../../../shared/protocol/sheet.ts";
import type { EntityView } from "../../../shared/protocol/state.ts";
import { colorOfName, COLORS } from "../../colors.ts";
import { dress, nameOf, say } from "../../face.ts";
import { boxAt, overlaps, type Box } from "../box.ts";
import { lettering } from "../lettering.ts";
import { block } from "../props.ts";

const BAR = { width: 34, height: 4 };

const CAST_BAR = { width: 60, height: 5 };

/** The marks of effects: how large each is, and how many there is room for. */
const PIP = { size: 6, most: 8 };

/** The height of a name, and how many rows it may rise to get clear of others before it is left out. */
const NAME = { height: 14, rows: 3 };

const MARKS: Record<QuestMark, [sign: string, color: number]> = {
  offer: ["!", COLORS.gold],
  underWay: ["?", 0xa9a3b8],
  ready: ["?", COLORS.gold],
};

const RANK_SIGNS: Partial<Record<string, string>> = { rare: "◆ ", champion: "★ " };

export interface PlateState {
  isNamed: boolean;
  color: number;
  /** What it is casting, and how far that has got. */
  cast?: { ability: string; share: number; color: number };
  /** How full the bar is, if there is one. */
  bar?: { share: number; color: number };
  mark?: QuestMark;
}

/** What floats over an entity's head, in CSS pixels: its bar, effects, name, cast, quest mark and speech. */
export class Plate extends Container {
  readonly #entity: EntityView;
  #bar: { trough: Container; fill: Container } | undefined;
  #name: { label: Text; width: number; words: Words } | undefined;
  #mark: Text | undefined;
  #pips: { row: Container; effects: string } | undefined;
  #cast: { bar: Container; fill: Container; label: Text } | undefined;
  #speech: { bubble: Container; until: number } | undefined;

  constructor(entity: EntityView) {
    super();
    this.#entity = entity;
  }

  say(text: string, nowMs: number): void {
    this.#hush();
    const words = lettering(text, "speech", COLORS.ink);
    const [width, height] = [words.width + 12, words.height + 8];
    const balloon = new Graphics()
      .roundRect(-width / 2, -height - 6, width, height, 5)
      .poly([-5, -6, 5, -6, 0, 0])
      .fill(COLORS.paper);
    words.y = -10;
    const bubble = this.addChild(new Container({ children: [balloon, words] }));
    this.#speech = { bubble, until: nowMs + 3000 + 50 * text.length };
  }

  /** `names` are the places on the page that other names have taken. Its own is added. */
  show({ isNamed, color, bar, cast, mark }: PlateState, names: Box[], nowMs: number): void {
    let top = -this.#showBar(bar);

    const entity = this.#entity;
    top -= this.#showEffects(entity.effects ?? "", top);
    top -= this.#showName(isNamed, color, top, names);
    top -= this.#showCast(cast, top);

    if (mark) {
      this.#mark ??= this.addChild(lettering("", "mark", COLORS.gold));
      [this.#mark.text, this.#mark.tint] = MARKS[mark];
      this.#mark.y = top + 2 * Math.sin(nowMs / 220);
      top -= 26;
    }
    if (this.#mark) this.#mark.visible = mark !== undefined;

    if (this.#speech && nowMs > this.#speech.until) this.#hush();
    if (this.#speech) this.#hang(this.#speech.bubble, top - 2);
    this.visible = this.children.length > 0;
    this.zIndex = this.#speech || cast ? 1 : 0;
  }

  override destroy(): void {
    this.#hush();
    super.destroy({ children: true });
  }

  /** These four answer with the height that they take. Each part is made when it is first needed. */
  #showBar(bar: PlateState["bar"]): number {
    if (this.#bar) this.#bar.trough.visible = this.#bar.fill.visible = bar !== undefined;
    if (!bar) return 0;
    if (!this.#bar) {
      const [trough, fill] = [this.addChild(block(COLORS.ink)), this.addChild(block(bar.color))];
      trough.setSize(BAR.width + 2, BAR.height + 2);
      trough.position.set(-BAR.width / 2 - 1, -BAR.height - 3);
      fill.position.set(-BAR.width / 2, -BAR.height - 2);
      this.#bar = { trough, fill };
    }
    this.#bar.fill.setSize(BAR.width * Math.max(0, Math.min(1, bar.share)), BAR.height);
    this.#bar.fill.tint = bar.color;
    return BAR.height + 3;
  }

  #showName(isNamed: boolean, color: number, bottom: number, names: Box[]): number {
    if (isNamed && this.#name?.words !== dress.words) this.#letter();
    if (!this.#name) return 0;
    const { label, width } = this.#name;
    for (let row = 1; isNamed && row <= NAME.rows; row++) {
      const top = bottom - row * NAME.height;
      const box = boxAt(this.x - width / 2, this.y + top, width, NAME.height);
      if (names.some((other) => overlaps(box, other))) continue;
      names.push(box);
      label.visible = true;
      label.tint = color;
      label.y = top + NAME.height;
      return row * NAME.height;
    }
    label.visible = false;
    return 0;
  }

  #showEffects(effects: string, bottom: number): number {
    if (effects !== (this.#pips?.effects ?? "")) {
      this.#pips?.row.destroy({ children: true });
      this.#pips = effects ? { row: this.addChild(pipsOf(effects)), effects } : undefined;
    }
    if (!this.#pips) return 0;
    this.#pips.row.y = bottom - PIP.size - 3;
    return PIP.size + 3;
  }

  #showCast(cast: PlateState["cast"], bottom: number): number {
    if (this.#cast) this.#cast.bar.visible = cast !== undefined;
    if (!cast) return 0;
    const { width, height } = CAST_BAR;
    if (!this.#cast) {
      const [trough, fill] = [block(COLORS.ink), block(COLORS.gold)];
      const label = lettering("", "name", COLORS.paper);
      trough.setSize(width + 2, height + 2);
      fill.position.set(1, 1);
      label.x = width / 2 + 1;
      const bar = this.addChild(new Container({ children: [trough, fill, label] }));
      this.#cast = { bar, fill, label };
    }
    const { bar, fill, label } = this.#cast;
    bar.position.set(-width / 2 - 1, bottom - height - 4);
    fill.setSize(width * Math.max(0, Math.min(1, cast.share)), height);
    fill.tint = cast.color;
    label.text = say(cast.ability);
    return height + 18;
  }

  /** Slid sideways as far as it takes to be read. */
  #hang(bubble: Container, y: number): void {
    const margin = bubble.width / 2 + 4;
    bubble.position.set(Math.max(margin, Math.min(innerWidth - margin, this.x)) - this.x, y);
  }

  #letter(): void {
    const { rank } = this.#entity;
    const text = `${RANK_SIGNS[rank] ?? ""}${nameOf(this.#entity)}`;
    this.#name?.label.destroy();
    const label = this.addChild(lettering(text, "name", COLORS.paper));
    this.#name = { label, width: label.width, words: dress.words };
  }

  #hush(): void {
    this.#speech?.bubble.destroy({ children: true, context: true });
    this.#speech = undefined;
  }
}

function pipsOf(effects: string): Container {
  const names = effects.split(",").slice(0, PIP.most);
  const children = names.flatMap((name, index) => {
    const [edge, face] = [block(COLORS.ink), block(colorOfName(name))];
    edge.setSize(PIP.size + 2);
    face.setSize(PIP.size);
    edge.x = (index - names.length / 2) * (PIP.size + 2);
    face.position.set(edge.x + 1, 1);
    return [edge, face];
  });
  return new Container({ children });
}
