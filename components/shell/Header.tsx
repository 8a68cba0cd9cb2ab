"use client";

import { clsx } from "clsx";
import { ChevronDown, Menu } from "lucide-react";
import dynamic from "next/dynamic";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

import { AccountButton } from "@/components/shell/AccountButton";
import { Logo } from "@/components/shell/Logo";
import { BROWSE, CREATE, GROUPS, isCurrent, ME, type NavItem } from "@/components/shell/navigation";
import { NavMenu } from "@/components/shell/NavMenu";
import { useAppConfig } from "@/hooks/config/useAppConfig";

const DemoBar = dynamic(() => import("@/components/demo/DemoBar").then((m) => m.DemoBar));

const topStyle = (isActive: boolean): string =>
  clsx(
    "flex h-9 items-center gap-1 rounded-lg px-3 text-sm font-medium transition-colors hover:text-ink",
    isActive ? "bg-subtle text-ink" : "text-muted",
  );

export function Header(): ReactNode {
  const { isDemo } = useAppConfig();
  const pathname = usePathname();

  return (
    <header className="border-b bg-surface print:hidden">
      <a href="#content" className="link sr-only focus:not-sr-only focus:block focus:p-3">
        Skip to content
      </a>
      {isDemo && <DemoBar />}
      <div className="page-width relative flex h-16 items-center gap-2 md:gap-6">
        <Logo />
        <nav aria-label="Main" className="hidden flex-1 items-center gap-1 md:flex">
          <TopLink item={BROWSE} pathname={pathname} />
          <TopLink item={CREATE} pathname={pathname} />
          {GROUPS.map(({ label, items }) => (
            <NavMenu
              key={label}
              label={
                <>
                  {label} <ChevronDown aria-hidden className="size-3.5" />
                </>
              }
              className="relative"
              buttonClassName={topStyle(items.some((item) => isCurrent(item, pathname)))}
              panelClassName="left-0 mt-2 w-64"
            >
              <MenuLinks items={items} pathname={pathname} />
            </NavMenu>
          ))}
          <span className="-mr-3 ml-auto">
            <TopLink item={ME} pathname={pathname} />
          </span>
        </nav>
        <div className="ml-auto flex items-center">
          <AccountButton />
        </div>
        <NavMenu
          label={<Menu aria-hidden className="size-5" />}
          aria-label="Menu"
          className="-mr-2 md:hidden"
          buttonClassName="grid size-10 place-items-center rounded-lg hover:bg-subtle"
          panelClassName="inset-x-2"
        >
          <nav aria-label="Main" className="divide-y">
            {[[BROWSE, CREATE, ME], ...GROUPS.map(({ items }) => items)].map((items, index) => (
              <div key={index} className="py-1 first:pt-0 last:pb-0">
                <MenuLinks items={items} pathname={pathname} />
              </div>
            ))}
          </nav>
        </NavMenu>
      </div>
    </header>
  );
}

function TopLink({ item, pathname }: { item: NavItem; pathname: string }): ReactNode {
  const isActive = isCurrent(item, pathname);
  return (
    <Link
      href={item.href}
      prefetch={false}
      aria-current={isActive ? "page" : undefined}
      className={topStyle(isActive)}
    >
      {item.label}
    </Link>
  );
}

function MenuLinks({ items, pathname }: { items: NavItem[]; pathname: string }): ReactNode {
  return (
    <>
      {items.map((item) => (
        <Link
          key={item.href}
          href={item.href}
          aria-current={isCurrent(item, pathname) ? "page" : undefined}
          className="block rounded-lg px-3 py-2 text-sm hover:bg-subtle aria-[current]:bg-accent-soft"
        >
          <span className="block font-medium">{item.label}</span>
          <span className="block text-[13px] text-muted">{item.about}</span>
        </Link>
      ))}
    </>
  );
}
