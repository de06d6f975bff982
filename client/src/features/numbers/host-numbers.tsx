import { listNumbers } from "@shared/routes/numbers/numbers.ts";
import { Link2, MessageCircleHeart, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useMe } from "@/api/use-me.ts";
import { describePlatformWay, useSendingWays } from "@/api/use-sending-ways.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { LinkDialog } from "./link-dialog.tsx";
import { NumberCard } from "./number-card.tsx";
import { HOST_ROUTES } from "./number-routes.ts";
import { WarmUpLimit } from "./warm-up-limit.tsx";

export function HostNumbers(): ReactNode {
  const numbers = useRead(listNumbers, {});
  const { phone } = useMe();
  const [linking, setLinking] = useState(false);
  const link = (): void => setLinking(true);
  const ways = useSendingWays();
  const platformWay = describePlatformWay(ways);

  if (ways && !ways.own.allowed) {
    return (
      <>
        <Notice title="لا حاجة إلى ربط رقم">
          لا ترسل هذه المنصة من أرقام الداعين.{" "}
          {platformWay ? `نرسل دعواتك ${platformWay}.` : "يمكنك إرسال دعواتك بيدك."}
        </Notice>
        {numbers.data?.items.map((number) => (
          <NumberCard key={number.id} routes={HOST_ROUTES} number={number} />
        ))}
      </>
    );
  }
  return (
    <Loaded query={numbers}>
      {({ items }) => (
        <>
          {platformWay && items.length === 0 && (
            <Notice tone="good" title="ربط رقمك اختياري">
              نرسل دعواتك {platformWay} دون أي ربط. وإن أحببت أن يصل بعضها من رقمك الذي يعرفه
              المدعوون فاربطه هنا.
            </Notice>
          )}
          {!items.some((number) => number.warmUpEndsAt) && <WarmUpLimit />}
          {items.length === 0 ? (
            <Card>
              <Empty
                icon={MessageCircleHeart}
                title="لتصل الدعوة من رقمك"
                action={
                  <Button icon={Link2} onClick={link}>
                    اربط رقم واتساب
                  </Button>
                }
              >
                الربط يأخذ دقيقة، مثل واتساب ويب. نرسل الدعوات ونقرأ ردود المدعوين عليها، ولا نحفظ
                محادثاتك الأخرى.
              </Empty>
            </Card>
          ) : (
            <>
              {items.map((number) => (
                <NumberCard key={number.id} routes={HOST_ROUTES} number={number} />
              ))}
              <Button
                variant="outline"
                icon={Plus}
                className="sm:justify-self-start"
                onClick={link}
              >
                اربط رقمًا آخر لتسريع الإرسال
              </Button>
            </>
          )}
          <p className="text-muted text-sm">
            هذا الربط ليس خدمة رسمية من واتساب، وقد يقيّد واتساب رقمًا يراسل كثيرين لا يعرفونه. لذلك
            نباعد بين الرسائل ونتوقف عند أول تحذير.
          </p>
          {linking && (
            <LinkDialog
              routes={HOST_ROUTES}
              defaultPhone={items.some((number) => number.phone === phone) ? null : phone}
              onClose={() => setLinking(false)}
            />
          )}
        </>
      )}
    </Loaded>
  );
}
