import { EllipsisVertical } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { IconButton } from "./button.tsx";
import type { MenuItem } from "./opened-menu.tsx";

export type { MenuItem };

// The menu's library is a sixth of the guest list's script, so it is fetched at the first tap.
const OpenedMenu = lazy(async () => ({ default: (await import("./opened-menu.tsx")).OpenedMenu }));

/** The actions behind a "more" button. A false item is left out. */
export function Menu({ label, items }: { label: string; items: (MenuItem | false)[] }): ReactNode {
  const [wasOpened, setOpened] = useState(false);
  const button = (
    <IconButton
      icon={EllipsisVertical}
      label={label}
      aria-haspopup="menu"
      aria-expanded={false}
      onClick={() => setOpened(true)}
    />
  );
  if (!wasOpened) return button;
  return (
    <Suspense fallback={button}>
      <OpenedMenu label={label} items={items.filter((item) => item !== false)} />
    </Suspense>
  );
}
