import { chatLink } from "@shared/basics/chat-link.ts";
import { type Contact, getContact, getEventContact } from "@shared/routes/contact.ts";
import { MessageCircle } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { ButtonLink } from "./button.tsx";

const LABELS: Record<Contact["who"], string> = {
  support: "مراسلة الدعم",
  hall: "مراسلة القاعة",
  host: "مراسلة صاحب المناسبة",
};

interface ContactProps {
  /** Typed into the chat, for the person to send. */
  text?: string;
  /** Help is only offered here, so nothing is said when there is no number. */
  optional?: boolean;
}

/** Opens WhatsApp with the hall for a hall's client, and with support for everyone else. */
export function ContactButton(props: ContactProps): ReactNode {
  const { data } = useRead(getContact, {});
  return data && <ChatButton contact={data.contact} {...props} />;
}

/** For a host whose hall has not allowed QR entry. */
export function AskForQrButton(): ReactNode {
  return <ContactButton text="السلام عليكم، أرغب في تفعيل الدخول بالباركود." />;
}

/** Opens WhatsApp with the host, for a co-host. */
export function AskHostButton({
  eventId,
  ...props
}: ContactProps & { eventId: string }): ReactNode {
  const { data } = useRead(getEventContact, { eventId });
  return data && <ChatButton contact={data.contact} {...props} />;
}

export function ChatButton({
  contact,
  text,
  optional,
}: ContactProps & { contact: Contact | null }): ReactNode {
  if (!contact) {
    return !optional && <p className="text-sm">يساعدك من أعطاك رمز الدخول أو رابط الموقع.</p>;
  }
  return (
    <ButtonLink
      external
      href={chatLink(contact.phone, text)}
      target="_blank"
      rel="noreferrer"
      variant="outline"
      icon={MessageCircle}
    >
      {LABELS[contact.who]}
    </ButtonLink>
  );
}
