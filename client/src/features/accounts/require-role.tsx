import type { Role } from "@shared/basics/domain.ts";
import { HOMES } from "@shared/basics/homes.ts";
import { getMe } from "@shared/routes/accounts/auth.ts";
import { lazy, type ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useLive } from "@/api/use-live.ts";
import { LongWorkNotice } from "@/ui/long-work-notice.tsx";
import { Loaded } from "@/ui/states.tsx";
import { RedirectTo, SIGN_IN } from "./redirect.tsx";

const PolicyGate = lazy(async () => ({ default: (await import("./policy-gate.tsx")).PolicyGate }));

/** Shows its children, with live updates, to these roles. Anyone else is redirected. */
export function RequireRole({
  roles,
  children,
}: {
  roles: readonly Role[];
  children: ReactNode;
}): ReactNode {
  const me = useRead(getMe, {});
  if (me.error?.status === 401) return <RedirectTo path={SIGN_IN} />;
  return (
    <Loaded query={me}>
      {({ role, hold }) => {
        if (!roles.includes(role)) return <RedirectTo path={HOMES[role]} />;
        return hold === "policy" ? <PolicyGate /> : <Live>{children}</Live>;
      }}
    </Loaded>
  );
}

function Live({ children }: { children: ReactNode }): ReactNode {
  useLive();
  return (
    <>
      {children}
      <LongWorkNotice />
    </>
  );
}
