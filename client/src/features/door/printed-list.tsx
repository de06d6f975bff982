import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { useSections } from "@/features/sections/use-sections.ts";
import { PrintPage } from "./print-page.tsx";

const HEADINGS = ["وصل", "الاسم", "المقاعد", "الطاولة", "آخر الجوال"];

export function PrintedList(): ReactNode {
  const { title } = useEvent();
  const sectionNames = new Map<string | null, string>(
    useSections().map(({ id, name }) => [id, name]),
  );
  return (
    <PrintPage title="كشف الأسماء" batch={1500}>
      {(guests) => (
        <table className="w-full bg-white text-sm **:[td,th]:border **:[td,th]:border-edge **:[td,th]:p-2 **:[td,th]:text-start print:**:[td,th]:py-1">
          <caption className="pb-3 font-bold font-display text-2xl">{isolatePhones(title)}</caption>
          <thead className="bg-brand-soft">
            <tr>
              {HEADINGS.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {guests.map((guest) => (
              <tr key={guest.id} className="break-inside-avoid">
                <td className="w-12" />
                <td className="wrap-anywhere">
                  <b>{isolatePhones(guest.name)}</b>{" "}
                  <span className="text-muted">
                    {[
                      sectionNames.get(guest.sectionId),
                      guest.group !== sectionNames.get(guest.sectionId) &&
                        isolatePhones(guest.group),
                      !guest.confirmed && "لم يرد",
                    ]
                      .filter(Boolean)
                      .join("، ")}
                  </span>
                </td>
                <td>{guest.seats}</td>
                <td className="wrap-anywhere">{guest.table}</td>
                <td>{guest.phoneEnd}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </PrintPage>
  );
}
