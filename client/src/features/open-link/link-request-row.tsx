import { formatDate } from "@shared/basics/dates.ts";
import {
  acceptLinkRequest,
  ignoreLinkRequest,
  type LinkRequestView,
} from "@shared/routes/open-link.ts";
import type { LinkObstacle } from "@shared/wedding/open-link.ts";
import { Send, UserPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { useMe } from "@/api/use-me.ts";
import { ShopLink } from "@/features/accounts/shop-link.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { BuyButton } from "@/features/storefront/buy-button.tsx";
import { useCanBuy } from "@/features/storefront/use-packages.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";

const OBSTACLES: Record<LinkObstacle, string> = {
  not_listed: "هذا الرقم ليس في قائمتك.",
  reserve: "في قائمة الاحتياط، فلم نرسل شيئًا.",
  opted_out: "في قائمتك، لكن الرسائل موقوفة بطلبهم. نرسل الدعوة متى استأنفوها.",
  incomplete: "في قائمتك، والدعوة تنتظر اكتمال تفاصيل المناسبة.",
  no_quota: "في قائمتك، والدعوة تنتظر توفّر الرصيد.",
  no_allowance: "في قائمة أحد الداعين معك، والدعوة تنتظر زيادة حصته.",
  busy: "في قائمتك، والدعوة تنتظر دورها.",
};

function report({ obstacle }: { obstacle: LinkObstacle | null }): void {
  toast(obstacle ? OBSTACLES[obstacle] : "الدعوة في طريقها");
}

export function LinkRequestRow({ request }: { request: LinkRequestView }): ReactNode {
  const { id: requestId, name, phone, askedAt, obstacle } = request;
  const event = useEvent();
  const { shopUrl } = useMe();
  const canBuy = useCanBuy();
  const [adding, setAdding] = useState(false);
  const send = useAction(acceptLinkRequest, { onSuccess: report });
  const ignore = useAction(ignoreLinkRequest, { success: "تجاهلنا الطلب" });

  const nextStep: Record<LinkObstacle, ReactNode> = {
    not_listed: (
      <Button icon={UserPlus} onClick={() => setAdding(true)}>
        إضافة
      </Button>
    ),
    reserve: (
      <Button
        icon={Send}
        disabled={send.isPending}
        onClick={() => send.mutate({ requestId, name })}
      >
        نقل إلى المدعوين وإرسال الدعوة
      </Button>
    ),
    opted_out: (
      <ButtonLink external href={`tel:${phone}`} variant="outline">
        اتصال
      </ButtonLink>
    ),
    incomplete: <ButtonLink href={eventPath(event, "details")}>إكمال التفاصيل</ButtonLink>,
    no_quota: canBuy ? <BuyButton /> : shopUrl ? <ShopLink url={shopUrl} /> : <ContactButton />,
    no_allowance: <ButtonLink href={eventPath(event, "cohosts")}>زيادة الحصة</ButtonLink>,
    busy: (
      <Button
        icon={Send}
        disabled={send.isPending}
        onClick={() => send.mutate({ requestId, name })}
      >
        إرسال الآن
      </Button>
    ),
  };

  return (
    <li aria-label={name || phone} className="grid grid-cols-1 gap-2">
      <div>
        <h3 className="flex flex-wrap gap-x-3 font-semibold">
          {name && <bdi className="wrap-anywhere">{name}</bdi>}
          <Ltr>{phone}</Ltr>
        </h3>
        <p className="text-muted text-xs">{formatDate(askedAt, "moment", event.zone)}</p>
      </div>
      <p className="text-sm">{OBSTACLES[obstacle]}</p>
      {adding && obstacle === "not_listed" ? (
        <NewcomerForm request={request} />
      ) : (
        <div className="flex flex-wrap gap-2">
          {nextStep[obstacle]}
          <Button
            variant="ghost"
            disabled={ignore.isPending}
            onClick={() => ignore.mutate({ requestId })}
          >
            تجاهل
          </Button>
        </div>
      )}
    </li>
  );
}

function NewcomerForm({ request }: { request: LinkRequestView }): ReactNode {
  const form = useRouteForm(acceptLinkRequest, {
    params: { requestId: request.id },
    defaultValues: { name: request.name, seats: 1 },
    onSuccess: report,
  });
  return (
    <Form form={form} submitLabel="إضافة وإرسال الدعوة">
      <Field label="الاسم كما يُكتب في الدعوة" error={form.errorOf("name")}>
        <Input autoComplete="off" {...form.register("name")} />
      </Field>
      <Field label="عدد المقاعد" error={form.errorOf("seats")}>
        <Input inputMode="numeric" {...form.register("seats")} />
      </Field>
    </Form>
  );
}
