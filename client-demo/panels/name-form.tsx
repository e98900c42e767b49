import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Refused } from "../../shared/client/index.ts";
import { MAX_NAME_LENGTH } from "../../shared/protocol/sheet.ts";

export interface Attempt {
  isBusy: boolean;
  error?: string;
  run: (request: () => Promise<unknown>) => void;
}

/** A request to the server, and how it has gone. */
export function useAttempt(): Attempt {
  const [state, setState] = useState<Omit<Attempt, "run">>({ isBusy: false });
  function fail(error: unknown): void {
    if (error instanceof Refused) return setState({ isBusy: false, error: error.message });
    // The player is spared the cause, but the console is not.
    reportError(error);
    setState({ isBusy: false, error: "The server cannot be reached." });
  }
  return {
    ...state,
    run(request) {
      setState({ isBusy: true });
      request().then(() => setState({ isBusy: false }), fail);
    },
  };
}

interface NameFormProps {
  action: string;
  name?: string;
  /** Which password it asks for, if any. */
  password?: "current-password" | "new-password";
  attempt: Attempt;
  onSubmit: (name: string, password: string | undefined) => Promise<unknown>;
}

export function NameForm({ action, password, attempt, onSubmit, ...props }: NameFormProps): VNode {
  const [name, setName] = useState(props.name ?? "");
  const [secret, setSecret] = useState("");
  function submit(event: Event): void {
    event.preventDefault();
    attempt.run(() => onSubmit(name.trim(), password && secret));
  }
  return (
    <form class="name-form" onSubmit={submit}>
      <label>
        Name
        <input
          required
          autofocus={props.name === undefined}
          maxLength={MAX_NAME_LENGTH}
          autocomplete="username"
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      {password && (
        <label>
          Password
          <input
            required
            type="password"
            autocomplete={password}
            value={secret}
            onInput={({ currentTarget }) => setSecret(currentTarget.value)}
          />
        </label>
      )}
      <button class="primary" disabled={attempt.isBusy}>
        {action}
      </button>
      {attempt.error && (
        <p class="worse" role="alert">
          {attempt.error}
        </p>
      )}
    </form>
  );
}
