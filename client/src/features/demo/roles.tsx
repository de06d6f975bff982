import { HOMES } from "@shared/basics/homes.ts";
import { DEMO_ROLES } from "@shared/business/demo-roles.ts";
import { login } from "@shared/routes/accounts/auth.ts";
import { type DemoSignIns, getDemo } from "@shared/routes/demo.ts";
import { type ReactNode, useEffect } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { loadPage } from "@/features/accounts/redirect.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Rows } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";

type DemoRole = keyof DemoSignIns;

const HOME_OF: Record<DemoRole, string> = {
  host: HOMES.user,
  cohost: HOMES.user,
  scanner: HOMES.scanner,
  hall: HOMES.hall,
  admin: HOMES.admin,
  coAdmin: HOMES.coadmin,
  otherHost: HOMES.user,
};
const ORDER = Object.keys(DEMO_ROLES) as DemoRole[];

interface RoleSignIn {
  demoRole: DemoRole;
  signIn: NonNullable<DemoSignIns[DemoRole]>;
}

function signInsOf(demo: DemoSignIns): RoleSignIn[] {
  return ORDER.flatMap((demoRole) => {
    const signIn = demo[demoRole];
    return signIn ? { demoRole, signIn } : [];
  });
}

interface SignInAsProps extends RoleSignIn {
  className: string;
  /** Signs in without waiting for a press. */
  atOnce?: boolean;
}

function SignInAs({ demoRole, signIn, className, atOnce }: SignInAsProps): ReactNode {
  const home = HOME_OF[demoRole];
  const path = "eventId" in signIn ? `${home}/events/${signIn.eventId}` : home;
  const enter = useAction(login, { onSuccess: () => loadPage(path) });
  const { mutate, isIdle } = enter;
  useEffect(() => {
    if (atOnce && isIdle) mutate(signIn);
  }, [atOnce, isIdle, mutate, signIn]);
  return (
    <Button
      variant="soft"
      className={className}
      busy={enter.isPending}
      onClick={() => enter.mutate(signIn)}
    >
      {DEMO_ROLES[demoRole]}
    </Button>
  );
}

/** Under the banner on the sign-in page. The front page's buttons lead here with `?role=`. */
export function QuickSignIn(): ReactNode {
  const { data: demo } = useRead(getDemo, {});
  const chosen = new URLSearchParams(location.search).get("role");
  return (
    <div className="mx-auto flex min-h-14 max-w-6xl items-center gap-2 overflow-x-auto whitespace-nowrap px-4 pt-1 pb-2">
      جرّب دور:
      {demo &&
        signInsOf(demo).map((role) => (
          <SignInAs
            key={role.demoRole}
            {...role}
            atOnce={role.demoRole === chosen}
            className="bg-white text-sm"
          />
        ))}
    </div>
  );
}

export function RolesDialog({ onClose }: { onClose(): void }): ReactNode {
  const query = useRead(getDemo, {});
  return (
    <Dialog title="من الدعوة إلى الباب في ثلاث دقائق" onClose={onClose}>
      <ol className="list-decimal space-y-1 rounded-2xl bg-paper p-4 ps-9 text-[15px] marker:font-semibold marker:text-brand">
        <li>ادخل بدور الداعي وأرسل الدعوات المتبقية.</li>
        <li>افتح جوال التجربة، واختر مدعوًّا، وافتح رابطه أو ردّ عليه.</li>
        <li>ادخل بدور موظف الباب، ثم قرّب بطاقة المدعو من جوال التجربة.</li>
      </ol>
      <Loaded query={query}>
        {(demo) => (
          <Rows className="my-0 *:py-2">
            {signInsOf(demo).map(({ demoRole, signIn }) => (
              <li key={demoRole} className="flex items-center justify-between gap-3">
                <SignInAs demoRole={demoRole} signIn={signIn} className="w-44" />
                <Ltr className="grid font-mono text-sm">
                  <span className="select-all">{signIn.code}</span>
                  {"password" in signIn && (
                    <span className="select-all text-muted">{signIn.password}</span>
                  )}
                </Ltr>
              </li>
            ))}
          </Rows>
        )}
      </Loaded>
    </Dialog>
  );
}
