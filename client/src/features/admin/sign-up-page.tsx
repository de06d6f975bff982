import { getSite } from "@shared/routes/accounts/sign-up.ts";
import {
  getSignUpSettings,
  setSignUpSettings,
  setSupportContact,
} from "@shared/routes/admin/sign-up.ts";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { SignUpLimitsForm } from "./sign-up-limits-form.tsx";

export function SignUpSettingsPage(): ReactNode {
  const settings = useRead(getSignUpSettings, {});
  const site = useRead(getSite, {});
  const change = useAction(setSignUpSettings, { success: "حفظنا التغيير" });
  return (
    <Page title="التسجيل والدعم" description="كيف يصل إليك زائر الصفحة الرئيسية.">
      <Loaded query={settings}>
        {({ open, canSendCodes, codesSent, codesThatLedToAccounts, ...limits }) => (
          <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
            <div className="grid grid-cols-1 gap-5">
              <Card title="التسجيل">
                <Switch
                  label="يفتح الزائر حسابه بنفسه"
                  hint="باسمه وجواله. يجهّز دعوته ويجرّبها مجانًا، ولا تعمل روابط مدعويه حتى يدفع."
                  checked={open}
                  disabled={change.isPending}
                  onChange={(event) => change.mutate({ open: event.target.checked })}
                />
                {!canSendCodes && <NoWayForCodes />}
                <p className="text-muted text-sm">
                  رموز التحقق في آخر 24 ساعة: {codesSent}، والحسابات التي فُتحت بها:{" "}
                  {codesThatLedToAccounts}.
                </p>
                <ButtonLink external variant="outline" href="/?preview" target="_blank">
                  الصفحة الرئيسية كما يراها الزائر
                </ButtonLink>
              </Card>
              <Card title="رقم الدعم">
                <Loaded query={site}>
                  {({ supportPhone }) => <SupportForm phone={supportPhone ?? ""} />}
                </Loaded>
              </Card>
            </div>
            <Card
              title="حدود رموز التحقق"
              description="تحمي جوالات الناس من الإزعاج ورقم المنصة من الحظر. ولا تتجاوز هذه الرموز سقف الإنفاق اليومي."
            >
              <SignUpLimitsForm limits={limits} />
            </Card>
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function NoWayForCodes(): ReactNode {
  return (
    <Notice
      tone="caution"
      title="لا يوجد ما يرسل رموز التحقق"
      action={
        <ButtonLink variant="outline" href="/admin/numbers">
          أرقام المنصة
        </ButtonLink>
      }
    >
      لن يظهر التسجيل للزوار حتى يتصل رقم للمنصة أو مزوّد رسائل نصية.
    </Notice>
  );
}

function SupportForm({ phone }: { phone: string }): ReactNode {
  const form = useRouteForm(setSupportContact, {
    defaultValues: { phone },
    success: "حفظنا رقم الدعم",
  });
  return (
    <Form form={form} submitLabel="احفظ الرقم">
      <Field
        label="رقم واتساب للدعم"
        hint="يظهر لكل زائر. اختر رقمًا يردّ عليه شخص، أو اتركه فارغًا لإخفائه."
        error={form.errorOf("phone")}
      >
        <PhoneInput {...form.register("phone")} />
      </Field>
    </Form>
  );
}
