import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Refused } from "../../shared/client/index.ts";
import { resetPassword } from "../play/account.ts";
import type { Game } from "../play/game.ts";
import { characterCalled, recall, type Remembered } from "../play/memory.ts";
import { Account } from "./account.tsx";
import { Bar } from "./bar.tsx";
import { Form, NameField, PasswordField, Trouble, useAttempt } from "./form.tsx";
import { Icon, Portrait } from "./icon.tsx";

const WORDS = {
  loading: "Loading",
  resume: (name: string) => `Continue as ${name}`,
  account: "Account",
  accountOf: (name: string) => `Account of ${name}`,
  play: "Play",
  logIn: "Log in",
  password: "Password",
  whereCode: "An admin of this world can give you a code. It works once.",
  code: "Reset code",
  newPassword: "New password",
  reset: "Set password and play",
  erased: "The character is erased.",
  back: "Back",
  ways: { guest: "Play as a guest", password: "I have a password", code: "I have a reset code" },
};

const PARADE = ["player-3", "player-2", "player", "chest", "slime", "wolf", "skeleton"];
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
    if (asked) attempt.run(() => enter(asked).finally(() => setSkipping(false)));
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
  function enter(name: string, password?: string): Promise<void> {
    return admit(game.enter(name, password), characterCalled(name));
  }
  function resume(known: Remembered): Promise<void> {
    return admit(game.resume(known), known);
  }
  function noteErasure(): void {
    // Or a reload would make a new guest of that name.
    history.replaceState(null, "", location.pathname);
    turnTo("guest", WORDS.erased);
  }

  if (isSkipping)
    return (
      <div class="curtain">
        <Bar kind="loading" label={WORDS.loading} value={0.1} most={1} />
      </div>
    );
  if (typeof view === "object")
    return (
      <Backdrop>
        <Heading key={view.token} text={WORDS.accountOf(view.name)} />
        <Trouble error={attempt.error} />
        <Account token={view.token} onErased={noteErasure} />
        <button class="link" onClick={() => turnTo("guest")}>
          {WORDS.back}
        </button>
      </Backdrop>
    );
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
              <Portrait name={known.name} /> <span>{WORDS.resume(known.name)}</span>
            </button>
            <button aria-label={WORDS.accountOf(known.name)} onClick={() => turnTo(known)}>
              {WORDS.account}
            </button>
          </div>
        ))}
      {view === "guest" && (
        <Form
          action={WORDS.play}
          attempt={attempt}
          onSubmit={(field) => enter(field("name").trim())}
        >
          <NameField />
        </Form>
      )}
      {view === "password" && (
        <Form
          action={WORDS.logIn}
          attempt={attempt}
          onSubmit={(field) => enter(field("name").trim(), field("password"))}
        >
          <NameField />
          <PasswordField label={WORDS.password} />
        </Form>
      )}
      {view === "code" && (
        <Form
          action={WORDS.reset}
          attempt={attempt}
          onSubmit={(field) => resetPassword(field("code"), field("newPassword")).then(resume)}
        >
          <p class="hint">{WORDS.whereCode}</p>
          <label>
            {WORDS.code}
            <input name="code" required autocomplete="one-time-code" spellcheck={false} />
          </label>
          <PasswordField label={WORDS.newPassword} isNew />
        </Form>
      )}
      <div>
        {WAYS_IN.filter((way) => way !== view).map((way) => (
          <button key={way} class="link" onClick={() => turnTo(way)}>
            {WORDS.ways[way]}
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
  return (
    <main class="start">
      <h1>Zonekeep</h1>
      <div class="parade">
        {PARADE.map((look) => (
          <Icon key={look} look={look} />
        ))}
      </div>
      <div class="plaque">{children}</div>
    </main>
  );
}
