import { getSms } from "@shared/routes/sms.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { GatewayCard } from "./gateway-card.tsx";
import { GatewayForm } from "./gateway-form.tsx";
import { TestCard } from "./test-card.tsx";

export function SmsPage(): ReactNode {
  return (
    <Page
      title="الرسائل النصية"
      description="لمن لا يصله واتساب: نص قصير فيه رابط الدعوة، ومن الرابط يردّ ويأخذ بطاقته."
    >
      <Loaded query={useRead(getSms, {})}>
        {({ gateway }) =>
          gateway ? (
            <>
              <GatewayCard gateway={gateway} />
              <TestCard gateway={gateway} />
            </>
          ) : (
            <Card
              title="أضف المزوّد"
              description="سجّل لديه اسم المرسل، واطلب اعتماد نطاق هذا الموقع في الروابط. يستغرق ذلك أيامًا."
            >
              <GatewayForm />
            </Card>
          )
        }
      </Loaded>
    </Page>
  );
}
