import { formatDate } from "@shared/basics/dates.ts";
import { isolatePhones } from "@shared/basics/isolate-phones.ts";
import { countOf, SEATS } from "@shared/basics/plural.ts";
import { getPrintList, type PrintedGuest, type PrintedLook } from "@shared/routes/door/host.ts";
import { termsOf } from "@shared/wedding/house-rules.ts";
import { namesFor, shownTitle } from "@shared/wedding/invitation-words.ts";
import { tableTitle } from "@shared/wedding/tables.ts";
import { create } from "qrcode";
import { type ReactNode, useMemo } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { seenFrom, useSections } from "@/features/sections/use-sections.ts";
import { cn } from "@/ui/cn.ts";
import { Ltr } from "@/ui/ltr.tsx";
import { PrintPage } from "./print-page.tsx";
import { PrintPassesButton } from "./print-passes-button.tsx";
import "./card-faces.css";

/** The blank border, in modules, that a reader needs around a code. */
const QUIET_ZONE = 4;

export function PrintedPasses(): ReactNode {
  const looks = useRead(getPrintList, { eventId: useEvent().id }).data?.looks ?? [];
  const lookFor = (sectionId: string | null): PrintedLook | undefined =>
    looks.find((look) => look.sectionId === sectionId);
  return (
    <PrintPage
      title="بطاقات الدخول"
      batch={180}
      button={(guests, trip) => <PrintPassesButton guests={guests} {...trip} />}
    >
      {(guests) => (
        <ul className="grid grid-cols-1 gap-3 sm:grid-cols-2 xl:grid-cols-3 print:grid-cols-3">
          {guests.map((guest) => (
            <PaperPass
              key={guest.id}
              guest={guest}
              look={lookFor(guest.sectionId) ?? lookFor(null)}
            />
          ))}
        </ul>
      )}
    </PrintPage>
  );
}

function PaperPass({ guest, look }: { guest: PrintedGuest; look?: PrintedLook }): ReactNode {
  const section = useSections().find(({ id }) => id === guest.sectionId);
  const event = seenFrom(useEvent(), section);
  const { startsAt, timeText, zone } = event;
  const { occasion, venue } = namesFor(event, "ar");
  const when =
    startsAt &&
    (timeText
      ? `${formatDate(startsAt, "date", zone)}، ${timeText}`
      : formatDate(startsAt, "moment", zone));
  const place = [
    countOf(guest.seats, SEATS),
    section?.name,
    guest.table && tableTitle(guest.table),
    guest.group !== section?.name && guest.group,
  ];
  return (
    <li
      className={cn(
        "grid break-inside-avoid grid-cols-1 content-start justify-items-center overflow-hidden rounded-2xl border bg-white pb-3 text-center *:max-w-full [&>p]:px-3",
        !look?.ornament && "border-4 border-double pt-3",
        !guest.pass && "print:hidden",
      )}
      style={look && { color: look.colours.ink, borderColor: look.colours.accent }}
    >
      {look?.ornament && (
        <img
          src={`data:image/svg+xml,${encodeURIComponent(look.ornament)}`}
          alt=""
          className="mb-1 aspect-3/1 w-full"
        />
      )}
      <p
        className="text-xl leading-relaxed"
        style={
          look && {
            color: look.colours.display,
            fontFamily: `"Card ${look.faces.display}", var(--font-sans)`,
          }
        }
      >
        {isolatePhones(occasion || shownTitle(event))}
      </p>
      <p className="text-xs">{[when, isolatePhones(venue)].filter(Boolean).join("، ")}</p>
      {guest.pass ? (
        <QrCode text={guest.pass} label={`باركود ${guest.name}`} />
      ) : (
        <p className="my-3 grid size-30 place-items-center rounded-xl border border-line border-dashed p-3 text-muted text-sm">
          يظهر الباركود بعد تفعيل البطاقة
        </p>
      )}
      <p className="font-semibold">{isolatePhones(guest.name)}</p>
      <p className="text-sm">{place.filter(Boolean).join("، ")}</p>
      {termsOf(event, "ar").map(({ text }) => (
        <p key={text} className="text-xs">
          {isolatePhones(text)}
        </p>
      ))}
      <Ltr className="mt-1 text-[10px] text-muted">{guest.pass.match(/.{4}/g)?.join(" ")}</Ltr>
    </li>
  );
}

function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { side, path } = useMemo(() => {
    const { size, data } = create(text, { errorCorrectionLevel: "Q" }).modules;
    const squares = Array.from(data, (dark, index) =>
      dark
        ? `M${(index % size) + QUIET_ZONE} ${Math.floor(index / size) + QUIET_ZONE}h1v1h-1z`
        : "",
    );
    return { side: size + 2 * QUIET_ZONE, path: squares.join("") };
  }, [text]);
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${side} ${side}`}
      shapeRendering="crispEdges"
      className="size-36"
    >
      <path d={path} />
    </svg>
  );
}
