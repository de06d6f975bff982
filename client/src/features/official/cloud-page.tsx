import { getCloud } from "@shared/routes/official.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { CredentialsForm } from "./credentials-form.tsx";
import { NumberCard } from "./number-card.tsx";
import { SetUpCard } from "./set-up-card.tsx";
import { TemplatesCard } from "./templates-card.tsx";
import { WebhookCard } from "./webhook-card.tsx";

export function CloudPage(): ReactNode {
  return (
    <Page
      title="واتساب الرسمي"
      description="رقم للمنصة يرسل عبر خدمة Meta الرسمية، بقوالب تعتمدها وتحاسب عليها."
    >
      <Loaded query={useRead(getCloud, {})}>
        {({ number, ...webhook }) =>
          number ? (
            <>
              <NumberCard number={number} />
              <WebhookCard {...webhook} heardAt={number.heardAt} />
              <SetUpCard number={number} />
              <TemplatesCard number={number} />
            </>
          ) : (
            <Card
              title="أضف الرقم"
              description="تجد هذه البيانات في تطبيقك لدى Meta للمطورين، وبها نقدّم القوالب عنك. لن يرسل الرقم شيئًا حتى تختار له مهامه."
            >
              <CredentialsForm />
            </Card>
          )
        }
      </Loaded>
    </Page>
  );
}
