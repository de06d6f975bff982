import type { Role } from "@shared/domain.ts";
import { getMe } from "@shared/routes/auth.ts";
import { lazy, type ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useLive } from "@/api/use-live.ts";
import { Loaded } from "@/ui/states.tsx";
import { HOMES, SendTo, SIGN_IN } from "./leave.tsx";

const PolicyGate = lazy(async () => ({ default: (await import("./policy-gate.tsx")).PolicyGate }));

/** Shows its children, kept live, to these roles, and sends everyone else where they belong. */
export function RequireRole({
  roles,
  children,
}: {
  roles: readonly Role[];
  children: ReactNode;
}): ReactNode {
  const me = useRead(getMe, {});
  if (me.error?.status === 401) return <SendTo path={SIGN_IN} />;
  return (
    <Loaded query={me}>
      {({ role, hold }) => {
        if (!roles.includes(role)) return <SendTo path={HOMES[role]} />;
        return hold === "policy" ? <PolicyGate /> : <Live>{children}</Live>;
      }}
    </Loaded>
  );
}

function Live({ children }: { children: ReactNode }): ReactNode {
  useLive();
  return children;
}
