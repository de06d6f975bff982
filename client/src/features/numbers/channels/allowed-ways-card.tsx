import { WAYS, type Way } from "@shared/messaging/ways.ts";
import { type ChannelsView, setChannels } from "@shared/routes/numbers/channels.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Rows } from "@/ui/page.tsx";

const CHANNELS: Record<Way, { label: string; hint: string; setUpAt?: string }> = {
  own: { label: "أرقام الداعين", hint: "مجانية، وبطيئة حمايةً للأرقام." },
  official: {
    label: "الرقم الرسمي",
    hint: "يحمل ما زاد على رقم الداعي، ويغنيه عن الربط.",
    setUpAt: "/admin/cloud",
  },
  sms: { label: "الرسائل النصية", hint: "لمن لا يصل إليه واتساب.", setUpAt: "/admin/sms" },
};

export function AllowedWaysCard({ channels }: { channels: ChannelsView }): ReactNode {
  const change = useAction(setChannels, { success: "حُفظ التغيير" });
  const isOn = (way: Way): boolean => channels[way].allowed && channels[way].setUp;
  return (
    <Card title="ما يُتاح للداعين" description="تُوزَّع الدعوات على القنوات بهذا الترتيب.">
      <Rows>
        {WAYS.map((way) => {
          const { label, hint, setUpAt } = CHANNELS[way];
          const { setUp } = channels[way];
          return (
            <li key={way} className="grid gap-2">
              <Switch
                label={label}
                hint={hint}
                checked={isOn(way)}
                disabled={!setUp || change.isPending}
                onChange={({ target }) => change.mutate({ [way]: target.checked })}
              />
              {!setUp && setUpAt && (
                <ButtonLink href={setUpAt} variant="soft" className="justify-self-start">
                  إعداد {label}
                </ButtonLink>
              )}
            </li>
          );
        })}
      </Rows>
      {!WAYS.some(isOn) && (
        <Notice tone="warning">كل القنوات مغلقة، فلا تخرج دعوة إلا بيد الداعي.</Notice>
      )}
    </Card>
  );
}
