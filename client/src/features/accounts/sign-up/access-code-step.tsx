import type { ReactNode } from "react";
import { Copyable } from "@/ui/copy.tsx";
import { loadPage } from "../redirect.tsx";
import { StepForm } from "../sign-in/step-form.tsx";

export function AccessCodeStep({ code }: { code: string }): ReactNode {
  return (
    <StepForm
      title="حسابك جاهز"
      tabTitle="حساب جديد"
      description="هذا رمز دخولك من أي جهاز. احتفظ به ولا تشاركه مع أحد."
      submitLabel="نجهّز الدعوة"
      busy={false}
      error={null}
      onSubmit={() => loadPage("/dashboard/new")}
      footer={
        <p className="pb-2 text-center text-muted text-sm">
          نرسل نسخة منه إلى جوالك. وإن ضاع فاطلب غيره من «نسيت الرمز؟».
        </p>
      }
    >
      <Copyable label="رمز الدخول" text={code} shape="code" />
    </StepForm>
  );
}
