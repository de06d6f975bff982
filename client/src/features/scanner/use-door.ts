import { DoorKeeper, type DoorState } from "@shared/door/door-keeper.ts";
import { useCallback, useEffect, useState } from "react";
import { newId } from "@/api/new-id.ts";
import { deviceStore } from "./device-store.ts";
import { callAsStaff, endSignIn, keyInLink, signIn } from "./staff-sign-in.ts";

const SYNC_EVERY_MS = { connecting: 3000, offline: 3000, online: 10_000 };

export interface Door {
  keeper: DoorKeeper;
  /** Undefined until the offline store has been read. */
  state?: DoorState;
  /** Why the last code or link was refused. */
  failure?: string;
  enter(codeOrLink: string): Promise<void>;
  leave(): Promise<void>;
}

/** Loads the offline store, follows a sign-in link, and keeps the store in sync with the server. */
export function useDoor(): Door {
  const [state, onChange] = useState<DoorState>();
  const [failure, setFailure] = useState<string>();
  const [keeper] = useState(
    () =>
      new DoorKeeper({ call: callAsStaff, store: deviceStore(), now: Date.now, newId, onChange }),
  );

  const enter = useCallback(
    async (codeOrLink: string) => {
      setFailure(undefined);
      await signIn(codeOrLink).catch((error: Error) => setFailure(error.message));
      await keeper.resync();
    },
    [keeper],
  );

  useEffect(() => {
    function followLink(): Promise<void> {
      const { hash } = location;
      if (!keyInLink(hash)) return keeper.sync();
      history.replaceState(null, "", location.pathname);
      return enter(hash);
    }
    navigator.storage?.persist?.().catch(() => {});
    keeper.open().then(followLink);
    addEventListener("hashchange", followLink);
    return () => removeEventListener("hashchange", followLink);
  }, [keeper, enter]);

  const link = state?.link;
  useEffect(() => {
    if (!link || link === "signed_out" || link === "refused") return;
    const timer = setInterval(() => keeper.sync(), SYNC_EVERY_MS[link]);
    const resync = (): unknown => document.hidden || keeper.resync();
    const wakers = ["online", "offline", "visibilitychange"];
    for (const name of wakers) addEventListener(name, resync);
    return () => {
      clearInterval(timer);
      for (const name of wakers) removeEventListener(name, resync);
    };
  }, [keeper, link]);

  const unsent = state?.unsent;
  useEffect(() => {
    if (unsent && link === "online") keeper.sync();
  }, [keeper, link, unsent]);

  async function leave(): Promise<void> {
    await Promise.all([endSignIn(), keeper.signOut()]);
  }

  return { keeper, state, failure, enter, leave };
}
