import { updateEvent } from "@shared/routes/events.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Switch } from "@/ui/choice.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Card } from "@/ui/page.tsx";

export function EntrySwitch(): ReactNode {
  const { id: eventId, qrEntry, phase } = useEvent();
  const barred = !useMe().qrAllowed && !qrEntry;
  const [stopping, setStopping] = useState(false);
  const update = useAction(updateEvent, { onSuccess: () => setStopping(false) });
  return (
    <Card>
      <Switch
        label="الدخول بالباركود"
        hint={
          barred
            ? "لم تفعّله القاعة لحسابك. اطلب منها تفعيله."
            : "يمسح من يقف عند الباب بطاقات الضيوف بجواله، حتى بلا إنترنت."
        }
        checked={qrEntry}
        disabled={barred || phase === "cancelled" || update.isPending}
        onChange={() => (qrEntry ? setStopping(true) : update.mutate({ eventId, qrEntry: true }))}
      />
      {stopping && (
        <Confirm
          title="إيقاف الدخول بالباركود؟"
          description="ستتوقف كل الأبواب عن قبول البطاقات حتى تفعّله من جديد."
          confirmLabel="نعم، أوقفه"
          danger
          busy={update.isPending}
          onConfirm={() => update.mutate({ eventId, qrEntry: false })}
          onClose={() => setStopping(false)}
        />
      )}
    </Card>
  );
}
