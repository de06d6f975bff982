import { login } from "@shared/routes/accounts/auth.ts";
import { type DemoSignIns, getDemo } from "@shared/routes/demo.ts";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { HOMES, loadPage } from "@/features/accounts/redirect.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Rows } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";

type DemoRole = keyof DemoSignIns;

const ROLES: Record<DemoRole, [label: string, home: string]> = {
  host: ["الداعي", HOMES.user],
  cohost: ["داعٍ إضافي", HOMES.user],
  scanner: ["موظف الباب", HOMES.scanner],
  hall: ["القاعة", HOMES.hall],
  admin: ["مدير المنصة", HOMES.admin],
  coAdmin: ["مساعد المدير", HOMES.coadmin],
  otherHost: ["داعٍ لم يبدأ بعد", HOMES.user],
};
const ORDER = Object.keys(ROLES) as DemoRole[];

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

function SignInAs({ demoRole, signIn, className }: RoleSignIn & { className: string }): ReactNode {
  const [label, home] = ROLES[demoRole];
  const path = "eventId" in signIn ? `${home}/events/${signIn.eventId}` : home;
  const enter = useAction(login, { onSuccess: () => loadPage(path) });
  return (
    <Button
      variant="soft"
      className={className}
      busy={enter.isPending}
      onClick={() => enter.mutate(signIn)}
    >
      {label}
    </Button>
  );
}

/** Under the banner on the sign-in page. */
export function QuickSignIn(): ReactNode {
  const { data: demo } = useRead(getDemo, {});
  return (
    <div className="mx-auto flex min-h-14 max-w-6xl items-center gap-2 overflow-x-auto whitespace-nowrap px-4 pt-1 pb-2">
      جرّب دور:
      {demo &&
        signInsOf(demo).map((role) => (
          <SignInAs key={role.demoRole} {...role} className="bg-white text-sm" />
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
