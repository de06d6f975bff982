import { countOf, GUESTS } from "@shared/basics/plural.ts";
import {
  getOpenLink,
  type OpenLinkView,
  renewOpenLink,
  setOpenLink,
} from "@shared/routes/open-link.ts";
import { Copy, RefreshCw, Share2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { AddressWarning } from "@/features/events/address-warning.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { NumberPageLink } from "@/features/numbers/number-page-link.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { copyText } from "@/ui/copy.tsx";
import { Field, Select } from "@/ui/field.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";

export function OpenLinkCard(): ReactNode {
  const query = useRead(getOpenLink, { eventId: useEvent().id });
  return (
    <Card
      title="رابط واحد لمجموعة العائلة"
      description="من يضغطه وهو في قائمتك تصله دعوته باسمه في لحظات. وغيرهم ينتظر قرارك، ولا نخبره بشيء عن المناسبة."
    >
      {query.data?.url && <AddressWarning />}
      <Loaded query={query}>{(link) => <LinkControls link={link} />}</Loaded>
    </Card>
  );
}

function LinkControls({ link }: { link: OpenLinkView }): ReactNode {
  const { id: eventId } = useEvent();
  const set = useAction(setOpenLink);
  const { enabled, url, phone, choices, numberWorks, answered } = link;
  const hasNumber = choices.length > 0;
  const moveLink = (
    <Button onClick={() => set.mutate({ eventId, enabled: true })}>نقل الرابط إلى رقم يعمل</Button>
  );
  return (
    <div className="grid grid-cols-1 gap-4">
      <Switch
        label="تفعيل الرابط"
        hint={
          answered > 0
            ? `طلب الدعوة منه ${countOf(answered, GUESTS)}.`
            : "تُحسب دعوة كل مدعو من رصيدك مرة واحدة."
        }
        checked={enabled}
        disabled={set.isPending || !(enabled || hasNumber)}
        onChange={() => set.mutate({ eventId, enabled: !enabled })}
      />
      {!enabled && !hasNumber && (
        <Notice action={<NumberPageLink />}>يحتاج الرابط إلى رقم واتساب يستقبل الرسائل.</Notice>
      )}
      {enabled && !numberWorks && (
        <Notice
          tone="warning"
          title="رقم هذا الرابط لم يعد يعمل"
          action={hasNumber ? moveLink : <NumberPageLink />}
        >
          لن تصل الدعوة لمن يضغطه. وإن تغيّر الرقم لزمت مشاركة الرابط من جديد.
        </Notice>
      )}
      {numberWorks && phone && choices.length > 1 && (
        <Field label="تصل رسائلهم إلى">
          <Select
            value={phone}
            onChange={({ target }) => set.mutate({ eventId, enabled: true, phone: target.value })}
          >
            {choices.map((choice) => (
              <option key={choice.phone} value={choice.phone}>
                {choice.official ? "رقم المنصة" : "رقمي"} {`\u2066${choice.phone}\u2069`}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {numberWorks && url && <Sharing url={url} />}
    </div>
  );
}

function Sharing({ url }: { url: string }): ReactNode {
  const { id: eventId } = useEvent();
  const [renewing, setRenewing] = useState(false);
  const message = `حيّاكم الله 🌷\nلتصلكم دعوتكم، اضغطوا الرابط وأرسلوا الرسالة الجاهزة كما هي:\n${url}`;
  return (
    <div className="grid grid-cols-2 gap-2 sm:flex">
      <ButtonLink
        external
        href={`https://wa.me/?text=${encodeURIComponent(message)}`}
        target="_blank"
        rel="noreferrer"
        icon={Share2}
        className="col-span-2"
      >
        مشاركة في واتساب
      </ButtonLink>
      <Button variant="outline" icon={Copy} onClick={() => copyText(url)}>
        نسخ الرابط
      </Button>
      <Button variant="ghost" icon={RefreshCw} onClick={() => setRenewing(true)}>
        تجديد الرابط
      </Button>
      {renewing && (
        <ConfirmAction
          route={renewOpenLink}
          args={{ eventId }}
          title="تجديد الرابط؟"
          description="يتوقف الرابط القديم عند كل من وصله. الدعوات التي أُرسلت تبقى كما هي."
          confirmLabel="نعم، رابط جديد"
          success="الرابط الجديد جاهز للمشاركة"
          onClose={() => setRenewing(false)}
        />
      )}
    </div>
  );
}
