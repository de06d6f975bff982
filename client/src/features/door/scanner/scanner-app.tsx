import { CalendarOff, CloudOff, LogOut } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useState } from "react";
import { site } from "@/api/site.ts";
import { toast } from "@/api/toast.ts";
import { REASONS } from "@/features/door/scan-words.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Logo } from "@/ui/logo.tsx";
import { Card } from "@/ui/page.tsx";
import { Empty, Loading } from "@/ui/states.tsx";
import { Toaster } from "@/ui/toaster.tsx";
import { DoorDesk } from "./door-desk.tsx";
import { LinkStatus } from "./link-status.tsx";
import { SignInCard } from "./sign-in-card.tsx";
import { SignOutDialog } from "./sign-out-dialog.tsx";
import { type Door, useDoor } from "./use-door.ts";

// The demo's script is not cached for offline use, so the scanner must work without it.
const DemoStrip = lazy(() =>
  import("./demo-strip.tsx").then(
    (module) => ({ default: module.DemoStrip }),
    () => ({ default: (): ReactNode => null }),
  ),
);

export function ScannerApp(): ReactNode {
  const session = useDoor();
  const { state, failure } = session;
  const door = state?.door;
  const [leaving, setLeaving] = useState(false);

  // A bad link leaves a signed-in scanner as it was, with no form to show the error in.
  const isOpen = !!door;
  useEffect(() => {
    if (failure && isOpen) toast(failure, "danger");
  }, [failure, isOpen]);

  return (
    <>
      <Suspense>{site.demo && <DemoStrip />}</Suspense>
      <div className="mx-auto grid max-w-4xl grid-cols-1 gap-3 px-4 pt-[max(0.75rem,env(safe-area-inset-top))] pb-24">
        <header className="flex min-h-14 items-center gap-2 text-white">
          {door ? (
            <div className="min-w-0 flex-1">
              <h1 className="truncate font-semibold text-xl leading-9">{door.name}</h1>
              <p className="truncate text-brand-line text-sm leading-7">{door.eventTitle}</p>
            </div>
          ) : (
            <h1 className="mx-auto py-8">
              <Logo />
            </h1>
          )}
          {door && (
            <IconButton
              icon={LogOut}
              label="تسجيل الخروج"
              className="text-white hover:bg-white/10 hover:text-white"
              onClick={() => setLeaving(true)}
            />
          )}
        </header>
        <main className="grid grid-cols-1 gap-3">
          {state && door && <LinkStatus state={state} />}
          <Screen session={session} />
        </main>
      </div>
      {leaving && door && (
        <SignOutDialog
          unsent={state.allUnsent}
          onClose={() => setLeaving(false)}
          onConfirm={() => {
            setLeaving(false);
            session.leave();
          }}
        />
      )}
      <Toaster />
    </>
  );
}

function Screen({ session }: { session: Door }): ReactNode {
  const { client, state } = session;
  if (state?.door?.closure) {
    return (
      <Card>
        <Empty icon={CalendarOff} title={REASONS[state.door.closure]}>
          أُغلق الباب، ومُسحت قائمة المدعوين من هذا الجهاز.
        </Empty>
      </Card>
    );
  }
  if (state?.door) return <DoorDesk client={client} state={state} door={state.door} />;
  if (!state || state.link === "connecting") return <Loading />;
  if (state.link !== "offline") return <SignInCard session={session} state={state} />;
  const retry = <Button onClick={() => client.resync()}>حاول مرة أخرى</Button>;
  return (
    <Card>
      <Empty icon={CloudOff} title="لا يوجد اتصال" action={retry}>
        يحتاج الماسح إلى الإنترنت مرة واحدة ليحمّل قائمة المدعوين، وبعدها يعمل من دونه.
      </Empty>
    </Card>
  );
}
