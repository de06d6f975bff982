import { updateEvent } from "@shared/routes/events.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Switch } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { AskForQrButton } from "@/ui/contact-button.tsx";
import { Card } from "@/ui/page.tsx";

export function EntrySwitch(): ReactNode {
  const { id: eventId, qrEntry, walkIns, phase } = useEvent();
  const barred = !useMe().qrAllowed && !qrEntry;
  const [stopping, setStopping] = useState(false);
  const update = useAction(updateEvent);
  return (
    <Card>
      <Switch
        label="الدخول بالباركود"
        hint={
          barred
            ? "لم تفعّله القاعة لحسابك. اطلب منها تفعيله."
            : "يمسح من يقف عند الباب بطاقات المدعوين بجواله، حتى بلا إنترنت."
        }
        checked={qrEntry}
        disabled={barred || phase === "cancelled" || update.isPending}
        onChange={() => (qrEntry ? setStopping(true) : update.mutate({ eventId, qrEntry: true }))}
      />
      {barred && <AskForQrButton />}
      {qrEntry && (
        <Switch
          label="السماح بضيوف بلا دعوة"
          hint="يكتب من عند الباب اسم الضيف ويُدخله، ويظهر لك في السجل."
          checked={walkIns}
          disabled={phase === "cancelled" || update.isPending}
          onChange={() => update.mutate({ eventId, walkIns: !walkIns })}
        />
      )}
      {stopping && (
        <ConfirmAction
          route={updateEvent}
          args={{ eventId, qrEntry: false }}
          title="إيقاف الدخول بالباركود؟"
          description="ستتوقف كل الأبواب عن قبول البطاقات حتى تفعّله من جديد."
          confirmLabel="نعم، أوقفه"
          danger
          onClose={() => setStopping(false)}
        />
      )}
    </Card>
  );
}
