import type { Ui } from "zonekeep/client";
import type { MemberView, View } from "./news.ts";

/** Answers with a function that makes what the panel shows: one's guild, or the ways into one. */
export function pagesFor(ui: Ui, redraw: () => void): (view: View) => HTMLElement[] {
  const { element, say } = ui;
  const order = (typed: string): void => ui.send("order", typed);
  // Made once, so that what is being typed outlasts a redraw.
  const fields = { name: input(24), tag: input(4), guest: input(40) };
  /** The one member whose buttons show, and the order that waits to be confirmed. */
  let chosen: string | undefined;
  let pending: string | undefined;

  return ({ guild, invitations }) =>
    guild ? guildPage(guild) : [...invitations.map(invitation), foundingForm()];

  function guildPage({ tag, name, mayInvite, members }: NonNullable<View["guild"]>): HTMLElement[] {
    const online = members.filter(({ isOnline }) => isOnline);
    const counts = { online: online.length, all: members.length };
    return [
      element("strong", {}, `[${tag}] `, element("bdi", {}, name)),
      element("h3", {}, say("{online} of {all} online", counts)),
      ...[...online, ...members.filter(({ isOnline }) => !isOnline)].map(memberRow),
      ...(mayInvite ? [invitingForm()] : []),
      graveButton(say("Leave the guild"), "leave"),
    ];
  }

  function memberRow(member: MemberView): HTMLElement {
    const { name, level, rank, isOnline, powers } = member;
    const ranks = { leader: say("Leader"), officer: say("Officer"), member: say("Member") };
    const facts = [ranks[rank], say("Level {level}", { level }), !isOnline && say("offline")];
    function choose(): void {
      [chosen, pending] = [chosen === name ? undefined : name, undefined];
      redraw();
    }
    return element(
      "div",
      { class: "entry", role: "group", "aria-label": name },
      element(
        "div",
        { class: "facts" },
        element("bdi", { class: isOnline && "better" }, name),
        element("small", {}, facts.filter(Boolean).join(" · ")),
      ),
      powers.length > 0 && button(say("Manage"), choose),
      chosen === name &&
        element(
          "div",
          { class: "buttons", style: "width: 100%" },
          powers.map((power) => powerButton(power, member)),
        ),
    );
  }

  function powerButton(power: MemberView["powers"][0], { name, rank }: MemberView): HTMLElement {
    const typed = `${power} ${name}`;
    if (power === "kick") return graveButton(say("Remove"), typed);
    if (power === "demote") return button(say("Demote"), () => order(typed));
    if (rank === "officer") return graveButton(say("Make leader"), typed);
    return button(say("Promote"), () => order(typed));
  }

  function invitation({ tag, name, by }: View["invitations"][0]): HTMLElement {
    return element(
      "div",
      { class: "entry" },
      element("p", {}, say("{by} invites you to {guild}.", { by, guild: `[${tag}] ${name}` })),
      element(
        "div",
        { class: "buttons" },
        button(say("Join"), () => order(`accept ${tag}`), "primary"),
        button(say("Decline"), () => order(`decline ${tag}`)),
      ),
    );
  }

  function foundingForm(): HTMLElement {
    const { name, tag } = fields;
    return element(
      "form",
      { onsubmit: () => order(`found ${tag.value.replace(/\s/g, "")} ${name.value}`) },
      element("p", { class: "hint" }, say("Found a guild, or ask an officer to invite you.")),
      element("label", {}, say("Guild name"), name),
      element("label", {}, say("Tag, shown over your head"), tag),
      element("button", { class: "primary" }, say("Found the guild")),
    );
  }

  function invitingForm(): HTMLElement {
    function invite(): void {
      order(`invite ${fields.guest.value}`);
      fields.guest.value = "";
    }
    return element(
      "form",
      { onsubmit: invite, style: "grid-template-columns: 1fr auto; align-items: end" },
      element("label", {}, say("Player to invite"), fields.guest),
      element("button", {}, say("Invite")),
    );
  }

  /** For what cannot be undone: it takes a second press. */
  function graveButton(text: string, typed: string): HTMLElement {
    function press(): void {
      if (pending === typed) order(typed);
      pending = pending === typed ? undefined : typed;
      redraw();
    }
    return pending === typed ? button(say("Are you sure?"), press, "grave") : button(text, press);
  }

  function button(text: string, onclick: () => void, kind?: string): HTMLElement {
    return element("button", { class: kind, onclick }, text);
  }

  function input(maxlength: number): HTMLInputElement {
    return element("input", { maxlength, required: true, autocomplete: "off" }) as HTMLInputElement;
  }
}
