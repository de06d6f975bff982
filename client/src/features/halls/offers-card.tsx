import { formatDate } from "@shared/basics/dates.ts";
import { countOf, DAYS, MESSAGES } from "@shared/basics/plural.ts";
import { OFFER_DAYS, type OfferStatus } from "@shared/business/hall-offers.ts";
import {
  listMadeOffers,
  type MadeOffer,
  makeOffer,
  withdrawOffer,
} from "@shared/routes/hall-offers.ts";
import { Gift } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Field, Input, PhoneInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import type { Tone } from "@/ui/tone.ts";

const STATUSES: Record<OfferStatus, [label: string, tone: Tone]> = {
  waiting: ["ينتظر الرد", "caution"],
  accepted: ["قُبل", "good"],
  declined: ["رُفض", "neutral"],
  withdrawn: ["سحبته", "neutral"],
  expired: ["انتهت مدته", "neutral"],
};

export function OffersCard(): ReactNode {
  const pages = usePages(10);
  const offers = useRead(listMadeOffers, pages.args, { keepPrevious: true });
  const [offering, setOffering] = useState(false);
  return (
    <Card title="عميل له حساب من قبل؟" description="اعرض عليه رسائل من رصيدك، وتصير له إن قبلها.">
      <Button variant="soft" icon={Gift} onClick={() => setOffering(true)}>
        قدّم له عرضًا
      </Button>
      <PagedRows pages={pages} query={offers} empty={null}>
        {(offer) => <OfferRow key={offer.id} offer={offer} />}
      </PagedRows>
      {offering && <OfferDialog onClose={() => setOffering(false)} />}
    </Card>
  );
}

function OfferRow({ offer }: { offer: MadeOffer }): ReactNode {
  const withdraw = useAction(withdrawOffer, { success: "عادت الرسائل إلى رصيد القاعة" });
  const [status, tone] = STATUSES[offer.status];
  const isWaiting = offer.status === "waiting";
  return (
    <li className="flex items-center gap-2">
      <div className="min-w-0 flex-1">
        <Ltr>{offer.phone}</Ltr>
        <Facts>
          <span>{countOf(offer.messages, MESSAGES)}</span>
          {isWaiting && <span>حتى {formatDate(offer.expiresAt, "date")}</span>}
        </Facts>
      </div>
      <Badge tone={tone}>{status}</Badge>
      {isWaiting && (
        <Button
          variant="ghost"
          className="px-2"
          busy={withdraw.isPending}
          onClick={() => withdraw.mutate({ offerId: offer.id })}
        >
          سحب
        </Button>
      )}
    </li>
  );
}

interface OfferDialogProps {
  /** What the hall had typed for a new client, whose phone turned out to have an account. */
  typed?: { phone: string; messages: string | number };
  onClose(): void;
}

export function OfferDialog({ typed, onClose }: OfferDialogProps): ReactNode {
  const form = useRouteForm(makeOffer, {
    defaultValues: typed ?? { phone: "", messages: "" },
    success: "حجزنا الرسائل، وننتظر الرد",
    onSuccess: onClose,
  });
  return (
    <Dialog
      title="عرض من رصيد القاعة"
      description={`نحجزها من رصيد القاعة، وتعود إليه إن لم تُقبل خلال ${countOf(OFFER_DAYS, DAYS)}.`}
      onClose={onClose}
    >
      <Form form={form} submitLabel="تقديم العرض">
        <Field label="جوال العميل" error={form.errorOf("phone")}>
          <PhoneInput {...form.register("phone")} />
        </Field>
        <Field label="عدد الرسائل" error={form.errorOf("messages")}>
          <Input inputMode="numeric" {...form.register("messages")} />
        </Field>
        <Notice>
          بعد القبول لا تُسترد الرسائل. ويبقى حسابه مستقلًا، فلا يظهر بين عملائك ولا ترى مناسباته. ولا
          يصل العرض إلى عميل قاعة أخرى.
        </Notice>
      </Form>
    </Dialog>
  );
}
