import { eq } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { conflict, found, invalidField } from "#server/platform/errors";
import { emit } from "#server/platform/signals";
import type { SectionDetails, SectionEdit } from "#shared/routes/sections";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { type Section, sections } from "#shared/schema/sections";
import { readsTheSame } from "#shared/wedding/event-changes";
import { MAX_SECTIONS } from "#shared/wedding/sections";
import { accessEvent, accessEventOf, type EventAccess } from "./access-event.ts";
import { inSection, sectionsOf } from "./event-for-guest.ts";
import { eventInSection } from "./guest-event.ts";
import { type EditPlan, planEffects, requireEditable } from "./plan-edit.ts";
import { readContactPhone } from "./read-contact-phone.ts";
import { requireOpen } from "./require-open.ts";
import { SECTION_MISSING } from "./require-section.ts";
import { requireHallPermits } from "./resolve-details.ts";
import { sectionDeleting } from "./signals.ts";
import { saveEdit } from "./update-event.ts";

export function accessSection(
  ctx: Context,
  actorId: string,
  sectionId: string,
  { lock = false } = {},
): Promise<EventAccess> {
  return accessEventOf(ctx, actorId, sections, sectionId, { lock, missing: SECTION_MISSING });
}

/** Gives the new section's id. */
export function createSection(
  ctx: Context,
  actorId: string,
  eventId: string,
  details: SectionDetails & { name: string },
): Promise<string> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    requireOpen(tx, event);
    const others = await sectionsOf(tx, eventId);
    if (others.length >= MAX_SECTIONS) {
      const message = `تتسع المناسبة لـ ${MAX_SECTIONS} أقسام. احذف قسمًا لا تحتاجه ثم أضف الجديد.`;
      throw conflict("too_many_sections", message);
    }
    requireNewName(others, details.name);
    await requireHallPermits(tx, event.hostId, details, event);
    const values = { ...ownDetails(details, event), name: details.name, createdAt: tx.clock.now() };
    const section = only(
      await tx.db
        .insert(sections)
        .values({ ...values, eventId })
        .returning(),
    );
    const edited = { event, sections: [...others, section] };
    await saveEdit(tx, event, await planEffects(tx, { event, sections: others }, edited));
    return section.id;
  });
}

export function updateSection(
  ctx: Context,
  actorId: string,
  sectionId: string,
  edit: SectionEdit,
): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessSection(tx, actorId, sectionId, { lock: true });
    await saveEdit(tx, event, await planSectionEdit(tx, event, sectionId, edit));
  });
}

/** `planEdit` for one section. */
export async function planSectionEdit(
  ctx: Context,
  event: Event,
  sectionId: string,
  { notify, ...details }: SectionEdit,
): Promise<EditPlan> {
  requireEditable(event);
  const all = await sectionsOf(ctx, event.id);
  const section = found(
    all.filter(({ id }) => id === sectionId),
    SECTION_MISSING,
  );
  const others = all.filter((each) => each !== section);
  if (details.name) requireNewName(others, details.name);
  await requireHallPermits(ctx, event.hostId, details, eventInSection(event, section));
  const edited = all.map((each) =>
    each === section ? { ...each, ...ownDetails(details, event) } : each,
  );
  return planEffects(ctx, { event, sections: all }, { event, sections: edited }, notify);
}

/** Its guests must be moved first, since where they go decides what they are told. */
export function deleteSection(ctx: Context, actorId: string, sectionId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessSection(tx, actorId, sectionId, { lock: true });
    const thisOne = eq(sections.id, sectionId);
    const locked = await tx.db.select().from(sections).where(thisOne).for("update");
    const section = found(locked, SECTION_MISSING);
    if (await tx.db.$count(guests, inSection(sectionId))) {
      const message = `في قسم «${section.name}» مدعوون. انقلهم إلى قسم آخر أو احذفهم، ثم احذف القسم.`;
      throw conflict("section_has_guests", message);
    }
    await emit(tx, sectionDeleting, { section });
    await tx.db.delete(sections).where(thisOne);
    const left = { event, sections: await sectionsOf(tx, event.id) };
    await saveEdit(tx, event, await planEffects(tx, left, left));
  });
}

/** An empty text is stored as null, which means the event's. */
function ownDetails(details: SectionDetails, { zone }: Event): Partial<Section> {
  const read = { ...details, ...readContactPhone(details, zone) };
  return Object.fromEntries(
    Object.entries(read).map(([name, value]) => [name, value === "" ? null : value]),
  );
}

/** Lists and doors know a section by its name. */
function requireNewName(others: Section[], name: string): void {
  if (!others.some((other) => readsTheSame(other.name, name))) return;
  throw invalidField("name", "duplicate_section", "في المناسبة قسم بهذا الاسم. اختر اسمًا آخر.");
}
