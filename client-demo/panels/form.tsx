import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Refused } from "../../shared/client/index.ts";
import { MAX_NAME_LENGTH } from "../../shared/protocol/sheet.ts";
import { ours, type Wording } from "../../shared/protocol/words.ts";
import { say } from "../face.ts";

export interface Attempt {
  isBusy: boolean;
  error?: Wording;
  run: (request: () => Promise<unknown>) => void;
  clear: () => void;
}

/** One request to the server at a time, and how it has gone. */
export function useAttempt(): Attempt {
  const [state, setState] = useState<Pick<Attempt, "isBusy" | "error">>({ isBusy: false });
  function fail(error: unknown): void {
    if (error instanceof Refused)
      return setState({ isBusy: false, error: error.phrase ?? error.message });
    // The player is spared the cause, but the console is not.
    reportError(error);
    setState({ isBusy: false, error: ours("The server cannot be reached.") });
  }
  return {
    ...state,
    run(request) {
      if (state.isBusy) return;
      setState({ isBusy: true });
      request().then(() => setState({ isBusy: false }), fail);
    },
    clear: () => setState(({ isBusy }) => ({ isBusy })),
  };
}

interface FormProps {
  action: string;
  /** For what cannot be undone. */
  isGrave?: boolean;
  /** Whether its first field takes the keyboard as it appears. */
  takesFocus?: boolean;
  attempt: Attempt;
  onSubmit: (field: (name: string) => string) => Promise<unknown>;
  children: ComponentChildren;
}

export function Form(props: FormProps): VNode {
  const { action, isGrave, takesFocus = true, attempt, onSubmit, children } = props;
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) form.current?.querySelector<HTMLElement>("input:not([hidden])")?.focus();
  }, []);
  function submit(fields: FormData): Promise<unknown> {
    return onSubmit((name) => {
      const value = fields.get(name);
      return typeof value === "string" ? value : "";
    });
  }
  return (
    <form
      ref={form}
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const fields = new FormData(event.currentTarget);
        attempt.run(() => submit(fields));
      }}
    >
      {children}
      {/* Not `disabled`, which would drop the keyboard's focus. */}
      <button class={isGrave ? "grave" : "primary"} aria-disabled={attempt.isBusy}>
        {action}
      </button>
      <Trouble error={attempt.error} />
    </form>
  );
}

/** It scrolls into view, since a low screen may have it below the edge. */
export function Trouble({ error }: { error: Wording | undefined }): VNode | null {
  const line = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    line.current?.scrollIntoView({ block: "nearest" });
  }, [error]);
  return error ? (
    <p ref={line} class="worse" role="alert">
      {say(error)}
    </p>
  ) : null;
}

export function NameField({ name }: { name?: string }): VNode {
  return (
    <label>
      {say("Name")}
      <input
        name="name"
        required
        maxLength={MAX_NAME_LENGTH}
        autocomplete="username"
        defaultValue={name}
      />
    </label>
  );
}

/** The field is called `password`, or `newPassword` if it is one to be set. */
export function PasswordField({ label, isNew }: { label: string; isNew?: boolean }): VNode {
  return (
    <label>
      {label}
      <input
        name={isNew ? "newPassword" : "password"}
        required
        type="password"
        autocomplete={isNew ? "new-password" : "current-password"}
      />
    </label>
  );
}
