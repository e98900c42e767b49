import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Refused, Wardrobe } from "../../shared/client/index.ts";
import { urlAt } from "../../shared/client/requests.ts";
import { dress, say } from "../face.ts";
import { resetPassword } from "../play/account.ts";
import type { Choices, Game } from "../play/game.ts";
import { characterCalled, recall, type Remembered } from "../play/memory.ts";
import { SERVER } from "../play/server.ts";
import { Account } from "./account.tsx";
import { Bar } from "./bar.tsx";
import { Form, NameField, PasswordField, Trouble, useAttempt } from "./form.tsx";
import { Portrait } from "./icon.tsx";
import { LanguagePicker } from "./language.tsx";
import { askedChoices, NewPicks } from "./picks.tsx";

const REFRESH_MS = 3000;
const MAX_LISTED = 4;
const WAYS_IN = ["guest", "password", "code"] as const;

/** A way in, or the account of a character that this browser knows. */
type View = (typeof WAYS_IN)[number] | Remembered;

export function StartScreen({ game }: { game: Game }): VNode {
  const attempt = useAttempt();
  const [view, setView] = useState<View>("guest");
  const [news, setNews] = useState<string>();
  const asked = new URLSearchParams(location.search).get("name")?.trim();
  const [isSkipping, setSkipping] = useState(Boolean(asked));
  useLayoutEffect(() => {
    if (asked)
      attempt.run(() => enter(asked, undefined, askedChoices()).finally(() => setSkipping(false)));
    return followFace(game);
  }, []);

  function turnTo(next: View, done?: string): void {
    attempt.clear();
    setView(next);
    setNews(done);
  }
  /** One who is banned is shown their account, which a ban does not take away. */
  async function admit(entry: Promise<void>, known: Remembered | undefined): Promise<void> {
    setNews(undefined);
    await entry.catch((error: unknown) => {
      if (known && error instanceof Refused && error.status === 403) setView(known);
      throw error;
    });
  }
  function enter(name: string, password?: string, choices?: Choices): Promise<void> {
    return admit(game.enter(name, password, choices), characterCalled(name));
  }
  function resume(known: Remembered): Promise<void> {
    return admit(game.resume(known), known);
  }
  function noteErasure(): void {
    // Or a reload would make a new guest of that name.
    history.replaceState(null, "", location.pathname);
    turnTo("guest", say("The character is erased."));
  }

  if (isSkipping)
    return (
      <div class="curtain">
        <Bar kind="loading" label={say("Loading")} value={0.1} most={1} />
      </div>
    );
  if (typeof view === "object")
    return (
      <Backdrop>
        <Heading key={view.token} text={say("Account of {name}", { name: view.name })} />
        <Trouble error={attempt.error} />
        <Account token={view.token} onErased={noteErasure} />
        <button class="link" onClick={() => turnTo("guest")}>
          {say("Back")}
        </button>
      </Backdrop>
    );
  const ways = {
    guest: say("Play as a guest"),
    password: say("I have a password"),
    code: say("I have a reset code"),
  };
  return (
    <Backdrop>
      {news && <p role="status">{news}</p>}
      {recall()
        .characters.slice(0, view === "guest" ? MAX_LISTED : 0)
        .map((known) => (
          <div key={known.token} class="known">
            <button
              class="resume"
              aria-disabled={attempt.isBusy}
              onClick={() => attempt.run(() => resume(known))}
            >
              <Portrait name={known.name} look={known.look} worn={known.worn} />{" "}
              <span>{say("Continue as {name}", { name: known.name })}</span>
            </button>
            <button
              aria-label={say("Account of {name}", { name: known.name })}
              onClick={() => turnTo(known)}
            >
              {say("Account")}
            </button>
          </div>
        ))}
      {view === "guest" && (
        <Form
          action={say("Play")}
          attempt={attempt}
          onSubmit={(field) =>
            enter(field("name").trim(), undefined, {
              class: field("class") || undefined,
              look: field("look") || undefined,
            })
          }
        >
          <NameField />
          <NewPicks />
        </Form>
      )}
      {view === "password" && (
        <Form
          action={say("Log in")}
          attempt={attempt}
          onSubmit={(field) => enter(field("name").trim(), field("password"))}
        >
          <NameField />
          <PasswordField label={say("Password")} />
        </Form>
      )}
      {view === "code" && (
        <Form
          action={say("Set password and play")}
          attempt={attempt}
          onSubmit={(field) => resetPassword(field("code"), field("newPassword")).then(resume)}
        >
          <p class="hint">{say("An admin of this world can give you a code. It works once.")}</p>
          <label>
            {say("Reset code")}
            <input name="code" required autocomplete="one-time-code" spellcheck={false} />
          </label>
          <PasswordField label={say("New password")} isNew />
        </Form>
      )}
      <div>
        {WAYS_IN.filter((way) => way !== view).map((way) => (
          <button key={way} class="link" onClick={() => turnTo(way)}>
            {ways[way]}
          </button>
        ))}
      </div>
    </Backdrop>
  );
}

/** It takes the keyboard from the button that has gone, so that Tab goes on from here. */
function Heading({ text }: { text: string }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <h2 ref={heading} tabIndex={-1}>
      {text}
    </h2>
  );
}

function Backdrop({ children }: { children: ComponentChildren }): VNode {
  const { name, page } = dress.wardrobe.face;
  return (
    <main class="start">
      <h1>
        {page.logo ? (
          <img class="logo" src={urlAt(SERVER, page.logo)} alt={say(name)} />
        ) : (
          say(name)
        )}
      </h1>
      {page.tagline && <p class="tagline">{say(page.tagline)}</p>}
      <div class="plaque">{children}</div>
      <LanguagePicker />
    </main>
  );
}

/** There is no socket yet to tell of a change to the world's files, so this asks. Answers with a way to stop. */
function followFace(game: Game): () => void {
  async function refresh(): Promise<void> {
    const { face } = await Wardrobe.load(SERVER);
    if (JSON.stringify(face) === JSON.stringify(dress.wardrobe.face)) return;
    await dress.load(SERVER);
    game.hud.redraw();
  }
  // The form tells of a server that is away.
  const timer = setInterval(() => void (document.hidden || refresh().catch(() => {})), REFRESH_MS);
  return () => clearInterval(timer);
}
