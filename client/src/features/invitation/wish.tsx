import { formatDate } from "@shared/basics/dates.ts";
import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import {
  type CongratulationView,
  deleteCongratulation,
} from "@shared/routes/invitation/congratulations.ts";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { IconButton } from "@/ui/button.tsx";

import { ConfirmAction } from "@/ui/confirm-action.tsx";

export function Wish({
  wish: { guestId, name, text, at },
}: {
  wish: CongratulationView;
}): ReactNode {
  const { zone } = useEvent();
  const [asking, setAsking] = useState(false);
  return (
    <li className="mb-4 break-inside-avoid rounded-3xl border border-gold/50 bg-white p-5 pb-3 shadow-card">
      <blockquote dir="auto" className="whitespace-pre-line text-[17px] leading-loose">
        {isolatePhones(text)}
      </blockquote>
      <div className="mt-3 flex items-center gap-2 border-gold/30 border-t pt-2">
        <p className="min-w-0 flex-1">
          <bdi className="font-bold font-display text-brand-deep text-xl">{name}</bdi>
          <span className="block text-muted text-xs">{formatDate(at, "moment", zone)}</span>
        </p>
        <IconButton
          icon={Trash2}
          label={`حذف تهنئة ${name}`}
          className="-me-2 print:hidden"
          onClick={() => setAsking(true)}
        />
      </div>
      {asking && (
        <ConfirmAction
          danger
          title="حذف هذه التهنئة؟"
          description="تُحذف من هنا ومن صفحة المدعو، ولا يمكن استرجاعها."
          confirmLabel="نعم، احذفها"
          route={deleteCongratulation}
          args={{ guestId }}
          success="حُذفت التهنئة"
          onClose={() => setAsking(false)}
        />
      )}
    </li>
  );
}
