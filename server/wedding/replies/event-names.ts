import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";

function namesInWords(event: Event): string[] {
  const { firstFamily, secondFamily, groom, bride, child } = event.words;
  const written = [firstFamily, secondFamily, groom, bride, child].flatMap((name) => name || []);
  const english = [...written, event.occasion, event.sender].flatMap(
    (text) => event.englishForms.find(({ ar }) => ar === text)?.en ?? [],
  );
  return [...written, ...english];
}

/** The texts that hold the names which a guest may write: the couple's, the hosts' and their own. */
export function namesIn(invitations: { event: Event; guest?: Guest }[]): string[] {
  return invitations.flatMap(({ event, guest }) => [
    event.title,
    event.occasion,
    event.sender,
    ...namesInWords(event),
    guest?.name ?? "",
  ]);
}
