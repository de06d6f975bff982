import type { Contact } from "@shared/routes/contact.ts";
import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import type { ApiError } from "@/api/call.ts";
import { remedyFor } from "@/api/remedies.ts";
import { Button, ButtonLink } from "./button.tsx";
import { AskHostButton, ChatButton, ContactButton } from "./contact-button.tsx";
import { Notice } from "./notice.tsx";

const EVENT_PATH = /^\/dashboard\/events\/([\da-f-]{36})/;

/** What the server refused, with the next step as a button. */
export function Refusal({ error, children }: { error: ApiError; children?: ReactNode }): ReactNode {
  return (
    <Notice tone="danger" action={<RemedyButton error={error} />}>
      {error.message} {children}
    </Notice>
  );
}

export function RemedyButton({ error }: { error: ApiError }): ReactNode {
  const [here] = useLocation();
  const [eventPath, eventId] = EVENT_PATH.exec(here) ?? [];
  const remedy = remedyFor(error);
  const text = `السلام عليكم، ظهرت لي هذه الرسالة: ${error.message}`;

  function linkTo(href: string | undefined, label: string): ReactNode {
    if (!href || href === here) return null;
    return (
      <ButtonLink href={href} variant="outline">
        {label}
      </ButtonLink>
    );
  }

  switch (remedy) {
    case undefined:
      return null;
    case "contact":
    case "report": {
      // The admin is whom everybody else contacts.
      if (here.startsWith("/admin")) return null;
      const named = error.details.contact as Contact | undefined;
      if (named) return <ChatButton contact={named} text={text} />;
      return <ContactButton text={text} optional={remedy === "report"} />;
    }
    case "ask_host":
      return eventId && <AskHostButton eventId={eventId} text={text} optional />;
    case "top_up":
      return linkTo(here.startsWith("/hall") ? "/hall" : "/dashboard/settings", "زيادة الرصيد");
    case "reload":
      return (
        <Button variant="outline" icon={RotateCw} onClick={() => location.reload()}>
          تحديث الصفحة
        </Button>
      );
    default: {
      const { path, label } = remedy;
      return linkTo(path.startsWith("/") ? path : eventPath && `${eventPath}/${path}`, label);
    }
  }
}
