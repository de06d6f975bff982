import { disableTotp, getTotp } from "@shared/routes/accounts/credentials.ts";
import { ShieldCheck, ShieldOff } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PasswordInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { TotpSetupDialog } from "./totp-setup-dialog.tsx";

export function TotpCard(): ReactNode {
  const totp = useRead(getTotp, {});
  const dialog = useDialog();
  return (
    <Card
      title="التحقق بخطوتين"
      description="رمز من تطبيق المصادقة في جوالك، يُطلب بعد كلمة المرور."
      actions={totp.data?.enabled && <Badge tone="good">مفعّل</Badge>}
    >
      <Loaded query={totp}>
        {({ enabled, recoveryCodesLeft }) =>
          enabled ? (
            <>
              <p className="text-sm">رموز الاسترداد المتبقية: {recoveryCodesLeft}</p>
              <Button
                variant="dangerSoft"
                icon={ShieldOff}
                onClick={() => dialog.open(<DisableDialog onClose={dialog.close} />)}
              >
                إيقاف التحقق بخطوتين
              </Button>
            </>
          ) : (
            <Button
              variant="soft"
              icon={ShieldCheck}
              onClick={() => dialog.open(<TotpSetupDialog onClose={dialog.close} />)}
            >
              تفعيل التحقق بخطوتين
            </Button>
          )
        }
      </Loaded>
      {dialog.shown}
    </Card>
  );
}

function DisableDialog({ onClose }: { onClose(): void }): ReactNode {
  const form = useRouteForm(disableTotp, {
    defaultValues: { password: "", totp: "" },
    success: "أوقفنا التحقق بخطوتين",
    onSuccess: onClose,
  });
  return (
    <Dialog title="إيقاف التحقق بخطوتين" onClose={onClose}>
      <Form form={form} submitLabel="إيقاف">
        <Field label="كلمة المرور" error={form.errorOf("password")}>
          <PasswordInput autoComplete="current-password" {...form.register("password")} />
        </Field>
        <Field label="رمز التطبيق أو رمز استرداد" error={form.errorOf("totp")}>
          <Input dir="ltr" autoComplete="one-time-code" {...form.register("totp")} />
        </Field>
      </Form>
    </Dialog>
  );
}
