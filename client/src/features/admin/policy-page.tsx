import { getPolicy, type PolicyView } from "@shared/routes/accounts/privacy.ts";
import { publishPolicy } from "@shared/routes/admin/security.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { PolicyText } from "@/features/accounts/policy-text.tsx";
import { describeVersion } from "@/features/accounts/privacy-page.tsx";
import { Button } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Field, Textarea } from "@/ui/field.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";

export function PolicyPage(): ReactNode {
  return (
    <Loaded query={useRead(getPolicy, {})}>
      {(policy) => <PolicyEditor key={policy.version} policy={policy} />}
    </Loaded>
  );
}

function PolicyEditor({ policy }: { policy: PolicyView }): ReactNode {
  const [text, setText] = useState(policy.text);
  const [view, setView] = useState<"edit" | "preview">("edit");
  const [asking, setAsking] = useState(false);
  return (
    <Page title="سياسة الخصوصية" description={describeVersion(policy)}>
      <Segmented
        label="العرض"
        value={view}
        options={{ edit: "تحرير", preview: "معاينة" }}
        onChange={setView}
      />
      <Card>
        {view === "preview" ? (
          <PolicyText text={text} />
        ) : (
          <Field
            label="نص السياسة"
            hint="ابدأ السطر بعلامة # ومسافة ليكون عنوانًا، أو بشرطة ومسافة ليكون بندًا."
          >
            <Textarea rows={16} value={text} onChange={(event) => setText(event.target.value)} />
          </Field>
        )}
        <Button disabled={text.trim() === policy.text} onClick={() => setAsking(true)}>
          نشر نسخة جديدة
        </Button>
      </Card>
      <Unsaved when={text.trim() !== policy.text.trim()} />
      {asking && (
        <ConfirmAction
          route={publishPolicy}
          args={{ text }}
          title="نشر نسخة جديدة؟"
          description="لن يتابع أي داعٍ أو قاعة قبل أن يوافق عليها. الإرسال والاستقبال عند الباب لا يتوقفان."
          confirmLabel="نعم، انشرها"
          success="نشرنا النسخة الجديدة"
          onClose={() => setAsking(false)}
        />
      )}
    </Page>
  );
}
