"use client";

import { clsx } from "clsx";
import { useState, type ReactNode } from "react";

import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";
import { useAccountName, useTypedName } from "@/hooks/chain/useAccountName";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { parseAddress, readAddress } from "@/lib/chain/address";

interface AddressFieldProps extends FieldProps {
  /** The text as typed. `readAddress` turns it into an address. */
  value: string;
  onChange: (text: string) => void;
  /** Addresses to offer by name. By default, the demo's accounts. */
  suggestions?: readonly { name: string; address: string }[];
  placeholder?: string;
}

const UNFINISHED = /^\s*(0(x[0-9a-f]{0,39})?)?$/i;

export function AddressField(props: AddressFieldProps): ReactNode {
  const { namedAccounts, ensRpcUrl } = useAppConfig();
  const [
    field,
    {
      value,
      onChange,
      suggestions = namedAccounts,
      placeholder = ensRpcUrl ? "0x… or name.eth" : "0x…",
    },
  ] = splitField(props);
  const [isKeying, setKeying] = useState(false);
  const name = useAccountName(readAddress(value));

  const parsed = parseAddress(value);
  const isTyping = isKeying && UNFINISHED.test(value);
  const typed = useTypedName(value);
  const found = typed?.data;
  let error = parsed.status === "invalid" && !isTyping ? parsed.message : field.error;
  if (typed)
    error =
      (typed.isError && "We can't look that name up just now.") ||
      (found === null && "That name has no address for this network.");
  // The field then holds the address, so what is sent is what was seen, even if the name changes hands.
  const hint = found ? (
    <button type="button" className="link text-left break-all" onClick={() => onChange(found)}>
      Use {found}
    </button>
  ) : typed ? (
    "Looking that name up…"
  ) : (
    field.hint
  );

  return (
    <Field {...field} error={error} hint={hint} aside={name}>
      {(control) => (
        <>
          <input
            {...control}
            value={value}
            placeholder={placeholder}
            list={suggestions.length > 0 ? `${control.id}-list` : undefined}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            className={clsx(CONTROL_STYLE, "block font-mono")}
            onChange={(event) => onChange(event.target.value)}
            // A pasted address is finished, so what is wrong with it is said at once.
            onKeyDown={({ key, ctrlKey, metaKey }) =>
              setKeying(key.length === 1 && !ctrlKey && !metaKey)
            }
            onBlur={() => {
              setKeying(false);
              if (found) onChange(found);
            }}
          />
          <datalist id={`${control.id}-list`}>
            {suggestions.map((suggestion) => (
              <option key={suggestion.address} value={suggestion.address} label={suggestion.name} />
            ))}
          </datalist>
        </>
      )}
    </Field>
  );
}
