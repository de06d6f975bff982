import type { Preview } from "@shared/routes/campaigns/message.ts";
import { getCard } from "@shared/routes/cards.ts";
import { Fragment, type ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";

/** What a guest will see. `withCard` puts the event's card, drawn for that guest, above the text. */
export function MessagePreview({
  preview: { guestId, versions },
  withCard = false,
}: {
  preview: Preview;
  withCard?: boolean;
}): ReactNode {
  const scope = useScope();
  const { data } = useRead(
    getCard,
    { ...scope, guestId: guestId ?? undefined },
    { enabled: withCard },
  );
  const imageUrl = (withCard && data?.card?.previewUrl) || undefined;
  return (
    <WhatsAppChat>
      {versions.map(({ template, text, buttons }) => (
        <Fragment key={String(template)}>
          {template && (
            <p className="mx-auto rounded-lg bg-caution-soft px-3 py-1.5 text-center text-caution text-xs">
              ما يُرسل من الرقم الرسمي يصل بهذه الصيغة المعتمدة من واتساب
            </p>
          )}
          <WhatsAppBubble text={text} buttons={buttons} imageUrl={imageUrl} />
        </Fragment>
      ))}
    </WhatsAppChat>
  );
}
