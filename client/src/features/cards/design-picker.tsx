import { type CardView, chooseCardDesign, getDesignPreview } from "@shared/routes/cards.ts";
import { CARD_DESIGNS, type CardDesign } from "@shared/wedding/card-layout.ts";
import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { urlOf } from "@/api/call.ts";
import { useAction } from "@/api/hooks.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { Confirm } from "@/ui/dialog.tsx";

const NAMES: Record<CardDesign, string> = { night: "قناديل", rose: "ورد", palm: "نخيل" };

export function DesignPicker({ card }: { card: CardView | null }): ReactNode {
  const scope = useScope();
  const [asking, setAsking] = useState<CardDesign>();
  const choose = useAction(chooseCardDesign, {
    success: "حفظنا البطاقة",
    onSuccess() {
      setAsking(undefined);
      scrollTo({ top: 0 });
    },
  });
  function pick(design: CardDesign): void {
    if (card && !card.design) setAsking(design);
    else if (design !== card?.design) choose.mutate({ ...scope, design });
  }

  return (
    <div className="grid grid-cols-3 gap-3 sm:gap-5">
      {CARD_DESIGNS.map((design) => (
        <button
          key={design}
          type="button"
          aria-pressed={design === card?.design}
          disabled={choose.isPending}
          onClick={() => pick(design)}
          className="group grid gap-2 rounded-xl font-semibold text-sm aria-pressed:text-brand-deep"
        >
          <img
            src={urlOf(getDesignPreview, { ...scope, design })}
            alt=""
            className="aspect-4/5 w-full rounded-xl bg-line shadow-card ring-brand ring-offset-2 group-hover:ring-2 group-aria-pressed:ring-3"
          />
          <span className="flex items-center justify-center gap-1">
            {design === card?.design && <Check aria-hidden size={16} />}
            {NAMES[design]}
          </span>
        </button>
      ))}
      {asking && (
        <Confirm
          title="تبديل بطاقتك بهذا التصميم؟"
          description="تُحذف البطاقة التي رفعتها، ويمكنك رفعها من جديد متى شئت."
          confirmLabel="نعم، بدّلها"
          busy={choose.isPending}
          onConfirm={() => choose.mutate({ ...scope, design: asking })}
          onClose={() => setAsking(undefined)}
        />
      )}
    </div>
  );
}
