import { useEffect, useLayoutEffect, useState } from "preact/hooks";

/** Calls the first `act` that it is given, at once and then regularly, while its component is shown. */
export function useInterval(act: () => void, everyMs: number): void {
  useEffect(() => {
    act();
    const timer = setInterval(act, everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
}

/** Draws its component again on the next frame, for as long as it shows something that runs. */
export function useFrames(isRunning: boolean): void {
  const [, setFrame] = useState(0);
  useLayoutEffect(() => {
    if (!isRunning) return undefined;
    let isWanted = true;
    requestAnimationFrame(() => isWanted && setFrame((last) => last + 1));
    return () => void (isWanted = false);
  });
}
