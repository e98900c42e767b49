/** Long work that yields wherever it can be paused, so that a running server's ticks can come between. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** As `flatMap`, with a step for each member. */
export function* flatMapInSteps<From, To>(
  members: Iterable<From>,
  make: (member: From) => To | readonly To[],
): Steps<To[]> {
  const made: (To | readonly To[])[] = [];
  for (const member of members) {
    made.push(make(member));
    yield;
  }
  return made.flatMap((each) => each);
}

/** The same work, with each step run inside `around`. */
export function* wrapSteps<Result>(
  steps: Steps<Result>,
  around: <Value>(step: () => Value) => Value,
): Steps<Result> {
  for (;;) {
    const next = around(() => steps.next());
    if (next.done) return next.value;
    yield;
  }
}

export function runSteps<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}
