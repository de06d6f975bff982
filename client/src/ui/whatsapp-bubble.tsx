import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { CheckCheck } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "./cn.ts";

const LINK_OR_STYLED = /(https?:\/\/\S+|(?<![\p{L}\d])(?:\*[^*\n]+\*|_[^_\n]+_)(?![\p{L}\d]))/u;

interface BubbleProps {
  text: string;
  imageUrl?: string;
  /** Written on this phone: green, and on the far side. */
  outgoing?: boolean;
  /** The quick replies under a template. */
  buttons?: string[];
  /** Links can be followed. In a preview they cannot, since they open a guest's own page. */
  liveLinks?: boolean;
}

/** A message as WhatsApp draws it, with its `*bold*`, `_italics_` and links. */
export function WhatsAppBubble({
  text,
  imageUrl,
  outgoing,
  buttons = [],
  liveLinks,
}: BubbleProps): ReactNode {
  return (
    <div
      className={cn(
        "w-fit min-w-0 max-w-[min(92%,22rem)] rounded-xl p-1 text-[#111b21] text-[14.5px] leading-normal shadow-sm",
        outgoing ? "ms-auto rounded-se-none bg-[#d9fdd3]" : "me-auto rounded-ss-none bg-white",
      )}
    >
      {imageUrl && (
        <img
          src={imageUrl}
          alt="الصورة المرفقة"
          className="max-h-[30rem] w-full rounded-lg bg-black/5 object-cover"
        />
      )}
      <p
        dir="auto"
        className="wrap-anywhere whitespace-pre-wrap px-2 py-1 text-start [unicode-bidi:plaintext]"
      >
        {isolatePhones(text)
          .split(LINK_OR_STYLED)
          .map((piece, index) =>
            index % 2 ? <Styled key={index} piece={piece} liveLinks={liveLinks} /> : piece,
          )}
      </p>
      {outgoing && <CheckCheck aria-hidden size={15} className="ms-auto me-1 text-sky-600" />}
      {buttons.map((label) => (
        <p key={label} className="border-line border-t py-2 text-center text-sky-700">
          {label}
        </p>
      ))}
    </div>
  );
}

function Styled({ piece, liveLinks }: { piece: string; liveLinks?: boolean }): ReactNode {
  if (piece.startsWith("*")) return <b>{piece.slice(1, -1)}</b>;
  if (piece.startsWith("_")) return <i>{piece.slice(1, -1)}</i>;
  const look = { dir: "ltr", className: "break-all text-sky-700 underline" };
  return liveLinks ? (
    <a href={piece} target="_blank" rel="noreferrer" {...look}>
      {piece}
    </a>
  ) : (
    <span {...look}>{piece}</span>
  );
}

/** The wallpaper of a chat, for bubbles to sit on. */
export function WhatsAppChat({ children }: { children: ReactNode }): ReactNode {
  return (
    <figure
      aria-label="معاينة الرسالة"
      className="grid grid-cols-1 gap-2 rounded-2xl bg-[#efeae2] p-3"
    >
      {children}
    </figure>
  );
}
