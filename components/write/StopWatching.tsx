"use client";

import { useState, type ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { dismissWrite } from "@/hooks/write/writeStore";
import type { Intent } from "@/lib/tx/types";

/** The way out of a write that never ends. It frees the button, so it first says what that risks. */
export function StopWatching({ id, intent }: { id: string; intent: Intent }): ReactNode {
  const [isAsked, setIsAsked] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-expanded={isAsked}
        className="pointer-events-auto text-muted underline underline-offset-2"
        onClick={() => setIsAsked(!isAsked)}
      >
        Stop watching
      </button>
      {isAsked && (
        <div className="w-full space-y-2 text-sm">
          <p>
            This doesn&apos;t cancel it. If it goes through later and you have paid again, you will
            have paid twice.{" "}
            {intent.request
              ? "Check your balance before you pay again."
              : "Go on only if your wallet neither lists it nor asks you to confirm it."}
          </p>
          <Button variant="secondary" size="sm" onClick={() => dismissWrite(id)}>
            Forget it and start over
          </Button>
        </div>
      )}
    </>
  );
}
