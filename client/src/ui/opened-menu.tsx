import { EllipsisVertical, type LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useRef } from "react";
import { IconButton } from "./button.tsx";
import { cn } from "./cn.ts";

export interface MenuItem {
  label: string;
  icon: LucideIcon;
  danger?: boolean;
  onSelect(): void;
}

/** Takes the place of a `Menu`'s plain button once that has been pressed, and so starts open. */
export function OpenedMenu({ label, items }: { label: string; items: MenuItem[] }): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  return (
    <DropdownMenu.Root dir="rtl" modal={false} defaultOpen>
      <DropdownMenu.Trigger asChild>
        <IconButton ref={button} icon={EllipsisVertical} label={label} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          collisionPadding={12}
          className="z-50 min-w-52 rounded-2xl border border-line bg-white p-1.5 shadow-float"
        >
          {items.map(({ label, icon: Icon, danger, onSelect }) => (
            <DropdownMenu.Item
              key={label}
              onSelect={() => {
                // A closing dialog returns the focus to its opener, and this item will be gone by
                // then.
                button.current?.focus();
                onSelect();
              }}
              className={cn(
                "flex min-h-11 cursor-pointer items-center gap-3 rounded-xl px-3 text-[15px] outline-none data-highlighted:bg-brand-soft",
                danger && "text-danger",
              )}
            >
              <Icon aria-hidden size={18} />
              {label}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
