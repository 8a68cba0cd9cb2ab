import Link from "next/link";
import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <Link
      href="/"
      className="flex shrink-0 items-center gap-2 rounded-md text-[17px] font-semibold tracking-tight"
    >
      <svg aria-hidden viewBox="0 0 32 32" className="size-7">
        <rect width="32" height="32" rx="8" className="fill-accent" />
        <path
          className="fill-on-accent"
          d="M16 7.5a5 5 0 0 0-2.2 9.49L12.5 24.5h7l-1.3-7.51A5 5 0 0 0 16 7.5Z"
        />
      </svg>
      Latchkey
    </Link>
  );
}
