import {
  getLaunchChecklist,
  type LaunchEntry,
  OPTIONAL_ITEMS,
  skipLaunchItem,
} from "@shared/routes/operations/launch.ts";
import { Circle, CircleCheck, CircleMinus, type LucideIcon, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { LAUNCH_WORDS } from "./launch-words.ts";

const MARKS: Record<LaunchEntry["state"], { icon: LucideIcon; label: string; colour: string }> = {
  ready: { icon: CircleCheck, label: "جاهز", colour: "text-good" },
  missing: { icon: Circle, label: "ناقص", colour: "text-muted" },
  faulty: { icon: TriangleAlert, label: "فيه خلل", colour: "text-warning" },
  skipped: { icon: CircleMinus, label: "مستغنى عنه", colour: "text-muted" },
};

function isUnmet({ state }: LaunchEntry): boolean {
  return state === "missing" || state === "faulty";
}

/** What is still needed before real hosts come. It folds into one line when nothing is. */
export function LaunchChecklist(): ReactNode {
  const [isUnfolded, setUnfolded] = useState(false);
  return (
    <Loaded query={useRead(getLaunchChecklist, {})}>
      {({ items }) => {
        const met = items.filter((entry) => !isUnmet(entry)).length;
        if (met === items.length && !isUnfolded) {
          return (
            <Button variant="soft" icon={CircleCheck} onClick={() => setUnfolded(true)}>
              المنصة جاهزة للإطلاق
            </Button>
          );
        }
        return (
          <Card title="قبل الإطلاق" description={`اكتمل ${met} من ${items.length}`}>
            <Progress label="ما اكتمل" value={met} max={items.length} />
            <Rows>
              {items.map((entry) => (
                <LaunchRow key={entry.item} entry={entry} />
              ))}
            </Rows>
          </Card>
        );
      }}
    </Loaded>
  );
}

function LaunchRow({ entry }: { entry: LaunchEntry }): ReactNode {
  const { item, state, findings } = entry;
  const { title, missing, faulty, mend } = LAUNCH_WORDS[item];
  const { icon: Icon, label, colour } = MARKS[state];
  const skip = useAction(skipLaunchItem);
  const optional = OPTIONAL_ITEMS.find((each) => each === item);
  const skipButton = optional && (state === "missing" || state === "skipped") && (
    <Button
      variant="ghost"
      className="-my-2 px-2 font-normal text-sm"
      busy={skip.isPending}
      onClick={() => skip.mutate({ item: optional, skipped: state === "missing" })}
    >
      {state === "missing" ? "لا أحتاجه" : "أعده إلى القائمة"}
    </Button>
  );
  return (
    <li className="grid grid-cols-1 gap-2">
      <div className="flex items-center gap-3">
        <Icon role="img" aria-label={label} size={20} className={colour} />
        <b className="flex-1">{title}</b>
        {skipButton}
      </div>
      {isUnmet(entry) && (
        <div className="grid grid-cols-1 gap-2 ps-8">
          <p className="text-muted text-sm">{state === "faulty" ? faulty : missing}</p>
          {"href" in mend ? (
            <ButtonLink href={mend.href} variant="soft" className="justify-self-start">
              {mend.label}
            </ButtonLink>
          ) : (
            <>
              {/* Whoever mends it works on the server, where doctor's own words are of use. */}
              <p dir="ltr" lang="en" className="wrap-anywhere text-muted text-xs">
                {findings.join(" ")}
              </p>
              <Copyable label={mend.label} text={mend.copy} />
            </>
          )}
        </div>
      )}
    </li>
  );
}
