"use client";

import { useState, type ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { TextField } from "@/components/ui/TextField";
import type { Discounting } from "@/hooks/discounts/useDiscount";

export function CodeField({ discount }: { discount: Discounting }): ReactNode {
  const { entered, enter, refusal, isChecking } = discount;
  const [text, setText] = useState<string | undefined>(entered || undefined);
  if (text === undefined) {
    return (
      <button type="button" className="link block text-sm" onClick={() => setText("")}>
        Have a code?
      </button>
    );
  }

  const apply = (): void => enter(text.trim());
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] items-start gap-2">
      <TextField
        label="Code"
        value={text}
        error={text.trim() === entered ? refusal : undefined}
        autoCapitalize="characters"
        spellCheck={false}
        onChange={setText}
        onBlur={apply}
        onKeyDown={(event) => {
          // Enter would otherwise press the button that pays.
          if (event.key !== "Enter") return;
          event.preventDefault();
          apply();
        }}
      />
      <Button
        variant="secondary"
        className="mt-6.5"
        busy={isChecking && entered !== ""}
        onClick={apply}
      >
        Apply
      </Button>
    </div>
  );
}
