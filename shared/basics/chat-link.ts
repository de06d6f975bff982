/** Opens a WhatsApp chat with an E.164 phone, with `text` typed and not yet sent. */
export function chatLink(phone: string, text?: string): string {
  return `https://wa.me/${phone.slice(1)}${text ? `?text=${encodeURIComponent(text)}` : ""}`;
}
