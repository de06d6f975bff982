import type { GuestView } from "@shared/routes/guests/guests.ts";
import type { FormEventHandler, ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";

interface SharingOfferProps {
  /** The names of the guests who have the phone already. */
  holders: string[];
  onShare: FormEventHandler;
}

export function SharingOffer({ holders, onShare }: SharingOfferProps): ReactNode {
  return (
    <Notice
      title={`هذا جوال ${new Intl.ListFormat("ar").format(holders)}`}
      action={
        <Button variant="outline" onClick={onShare}>
          شخص آخر على الجوال نفسه
        </Button>
      }
    >
      إن كان الجوال مشتركًا فلكلٍّ اسمه وردّه وبطاقته، برابط واحد وخصم واحد من الرصيد.
    </Notice>
  );
}

/** A row's private label and its phone, among its `Facts`. */
export function PhoneFacts({
  guest,
}: {
  guest: Pick<GuestView, "label" | "phone" | "sharesPhone">;
}): ReactNode {
  return (
    <>
      {guest.label && <bdi>«{guest.label}»</bdi>}
      {guest.phone ? <Ltr>{guest.phone}</Ltr> : <span>بلا جوال</span>}
      {guest.sharesPhone && <span>جوال مشترك</span>}
    </>
  );
}
