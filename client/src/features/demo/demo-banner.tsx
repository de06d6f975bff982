import { SlidersHorizontal, Smartphone, UsersRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { ConditionsDialog } from "./conditions-dialog.tsx";
import { DemoPhone } from "./demo-phone.tsx";
import { QuickSignIn, RolesDialog } from "./roles.tsx";

const TOOL = "flex min-h-11 items-center gap-1.5 rounded-lg px-2.5 font-semibold hover:bg-black/10";

export function DemoBanner(): ReactNode {
  const [location] = useLocation();
  const [showing, setShowing] = useState<"roles" | "phone" | "conditions">();
  const close = (): void => setShowing(undefined);
  return (
    <aside aria-label="نسخة تجريبية" className="bg-amber-200 text-ink text-sm print:hidden">
      <div className="mx-auto flex max-w-6xl items-center ps-4 pe-2">
        <p className="flex-1">
          <b>نسخة تجريبية</b>
          <span className="hidden sm:inline">
            : كل الأسماء من نسج الخيال، ولا يصل شيء إلى واتساب.
          </span>
        </p>
        <button type="button" className={TOOL} onClick={() => setShowing("roles")}>
          <UsersRound aria-hidden size={17} />
          الأدوار
        </button>
        <button type="button" className={TOOL} onClick={() => setShowing("phone")}>
          <Smartphone aria-hidden size={17} />
          جوال التجربة
        </button>
        <button type="button" className={TOOL} onClick={() => setShowing("conditions")}>
          <SlidersHorizontal aria-hidden size={17} className="max-sm:mx-1" />
          <span className="max-sm:sr-only">الظروف</span>
        </button>
      </div>
      {location === "/login" && <QuickSignIn />}
      {showing === "roles" && <RolesDialog onClose={close} />}
      {showing === "phone" && <DemoPhone onClose={close} />}
      {showing === "conditions" && <ConditionsDialog onClose={close} />}
    </aside>
  );
}
