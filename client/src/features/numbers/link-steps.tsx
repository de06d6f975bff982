import {
  EllipsisVertical,
  type LucideIcon,
  MonitorSmartphone,
  ScanLine,
  TextCursorInput,
} from "lucide-react";
import type { ReactNode } from "react";

export type LinkMethod = "code" | "qr";

interface Step {
  icon: LucideIcon;
  /** The words to tap, as WhatsApp shows them. */
  target: string;
  text: string;
}

const FIRST: Step[] = [
  { icon: EllipsisVertical, target: "الإعدادات", text: "افتح واتساب ثم القائمة أو الإعدادات" },
  { icon: MonitorSmartphone, target: "ربط جهاز", text: "«الأجهزة المرتبطة» ثم «ربط جهاز»" },
];

const LAST: Record<LinkMethod, Step> = {
  code: { icon: TextCursorInput, target: "ABCD-1234", text: "«الربط برقم الهاتف» ثم أدخل الرمز" },
  qr: { icon: ScanLine, target: "مسح الرمز", text: "وجّه كاميرا الجوال إلى الرمز" },
};

function PhonePicture({ icon: Icon, target }: Step): ReactNode {
  return (
    <div
      aria-hidden
      className="grid h-28 w-20 grid-rows-[auto_1fr_auto] overflow-hidden rounded-2xl border-2 border-ink/80 bg-white"
    >
      <div className="grid h-4 place-items-center bg-good">
        <span className="h-1 w-5 rounded-full bg-white/70" />
      </div>
      <Icon size={28} className="place-self-center text-good" />
      <span className="mx-1 mb-2 truncate rounded-full bg-good-soft py-0.5 font-semibold text-[10px] text-good ring-1 ring-good">
        {target}
      </span>
    </div>
  );
}

export function LinkSteps({ method }: { method: LinkMethod }): ReactNode {
  return (
    <ol aria-label="الخطوات في واتساب" className="grid grid-cols-3 gap-2 rounded-2xl bg-paper p-3">
      {[...FIRST, LAST[method]].map((step, index) => (
        <li key={step.target} className="grid content-start justify-items-center gap-2 text-center">
          <PhonePicture {...step} />
          <p className="text-[13px] leading-snug">
            <b className="text-brand-deep">{index + 1}.</b> {step.text}
          </p>
        </li>
      ))}
    </ol>
  );
}
