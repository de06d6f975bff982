interface PickedContact {
  name: string[];
  tel: string[];
}

/** The Contact Picker API, which few browsers but Chrome on Android have. */
interface ContactsManager {
  select(
    properties: (keyof PickedContact)[],
    options: { multiple: true },
  ): Promise<PickedContact[]>;
}

const { contacts } = navigator as { contacts?: ContactsManager };

export const canPickContacts = typeof contacts?.select === "function";

/** The chosen contacts as a vCard file. Undefined when the host chose none. */
export async function pickContacts(): Promise<Blob | undefined> {
  const picked = (await contacts?.select(["name", "tel"], { multiple: true })) ?? [];
  return picked.length > 0 ? new Blob(picked.map(toVcard)) : undefined;
}

function toVcard({ name, tel }: PickedContact): string {
  const line = (property: string, value: string): string =>
    `${property}:${value.replace(/[\s\\;]+/g, " ")}\n`;
  const phones = tel.map((phone) => line("TEL", phone)).join("");
  return `BEGIN:VCARD\n${line("FN", name[0] ?? "")}${phones}END:VCARD\n`;
}
