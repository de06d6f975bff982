import { type DoorState, ScannerClient } from "@shared/scanner/scanner-client.ts";
import { useCallback, useEffect, useState } from "react";
import { newId } from "@/api/new-id.ts";
import { deviceStore } from "./device-store.ts";
import { callAsStaff, endSignIn, keyInLink, signIn } from "./staff-sign-in.ts";

const SYNC_EVERY_MS = { connecting: 3000, offline: 3000, online: 10_000 };

export interface Door {
  client: ScannerClient;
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
  const [client] = useState(
    () =>
      new ScannerClient({
        call: callAsStaff,
        store: deviceStore(),
        now: Date.now,
        newId,
        onChange,
      }),
  );

  const enter = useCallback(
    async (codeOrLink: string) => {
      setFailure(undefined);
      await signIn(codeOrLink).catch((error: Error) => setFailure(error.message));
      await client.resync();
    },
    [client],
  );

  useEffect(() => {
    function followLink(): Promise<void> {
      const { hash } = location;
      if (!keyInLink(hash)) return client.sync();
      history.replaceState(null, "", location.pathname);
      return enter(hash);
    }
    navigator.storage?.persist?.().catch(() => {});
    client.open().then(followLink);
    addEventListener("hashchange", followLink);
    return () => removeEventListener("hashchange", followLink);
  }, [client, enter]);

  const link = state?.link;
  useEffect(() => {
    if (!link || link === "signed_out" || link === "refused") return;
    const timer = setInterval(() => client.sync(), SYNC_EVERY_MS[link]);
    const resync = (): unknown => document.hidden || client.resync();
    const wakers = ["online", "offline", "visibilitychange"];
    for (const name of wakers) addEventListener(name, resync);
    return () => {
      clearInterval(timer);
      for (const name of wakers) removeEventListener(name, resync);
    };
  }, [client, link]);

  const unsent = state?.unsent;
  useEffect(() => {
    if (unsent && link === "online") client.sync();
  }, [client, link, unsent]);

  async function leave(): Promise<void> {
    await Promise.all([endSignIn(), client.signOut()]);
  }

  return { client, state, failure, enter, leave };
}
