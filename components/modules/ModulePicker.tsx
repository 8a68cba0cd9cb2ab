"use client";

import { useState, type ReactNode } from "react";
import { getAddress, type Address } from "viem";

import { findMismatch, type AnyModule, type WantedKind } from "@/components/modules/describe";
import { ModuleAt } from "@/components/modules/ModuleAt";
import { ModuleLine } from "@/components/modules/ModuleLine";
import { Button } from "@/components/ui/Button";
import { splitField, type FieldProps } from "@/components/ui/Field";
import { Loading } from "@/components/ui/Skeleton";
import { TextField } from "@/components/ui/TextField";
import { useModuleSearch } from "@/hooks/modules/useModuleSearch";
import { sameAddress } from "@/lib/chain/address";

interface ModulePickerProps extends FieldProps {
  value: Address | undefined;
  /** Gives only a module that exists and is of the right kind, or undefined on "Change". */
  onChange: (address: Address | undefined) => void;
  kind?: WantedKind;
  /** Modules that can't be chosen, because they are attached already. */
  exclude?: readonly Address[];
}

const SHOWN = 5;

/** Finds a module by name or by address. The account's own come first. */
export function ModulePicker(props: ModulePickerProps): ReactNode {
  const [{ className, ...field }, { value, onChange, ...rest }] = splitField(props);
  return (
    <div role="group" aria-label={`${field.label} choice`} className={className}>
      {value ? (
        <>
          {!field.hideLabel && <p className="mb-1.5 text-sm font-medium">{field.label}</p>}
          <div className="flex items-center gap-3 rounded-lg border border-line-strong p-3">
            <ModuleAt address={value} />
            <Button
              variant="ghost"
              size="sm"
              disabled={field.disabled}
              onClick={() => onChange(undefined)}
            >
              Change
            </Button>
          </div>
          {field.error && <p className="mt-1.5 text-[13px] text-bad">{field.error}</p>}
        </>
      ) : (
        <Search {...field} {...rest} onChange={onChange} />
      )}
    </div>
  );
}

function Search(props: Omit<ModulePickerProps, "value">): ReactNode {
  const [field, { onChange, kind, exclude = [] }] = splitField(props);
  const [text, setText] = useState("");
  const search = useModuleSearch(text, kind === "gate" ? "list" : kind);

  const findProblem = (found: AnyModule): string | undefined =>
    exclude.some((address) => sameAddress(address, found.address))
      ? "This module is attached already."
      : findMismatch(found, kind);
  const choices = search.found.filter((found) => !findProblem(found));
  const problem = search.isAddress ? search.found.map(findProblem)[0] : undefined;

  return (
    <div className="space-y-2">
      <TextField
        {...field}
        value={text}
        placeholder="Search by name, or paste an address"
        spellCheck={false}
        error={search.error ?? problem ?? field.error}
        hint={
          search.isIndexDown
            ? "Search is unavailable. Pick one that you created, or paste an address."
            : field.hint
        }
        onChange={setText}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      {search.isLoading && choices.length === 0 && <Loading rows={1} />}
      {choices.length > 0 && (
        <ul aria-label="Matching modules" className="divide-y overflow-hidden rounded-lg border">
          {choices.slice(0, SHOWN).map((found) => (
            <li key={found.address}>
              <button
                type="button"
                disabled={field.disabled}
                className="flex w-full p-3 -outline-offset-2 hover:bg-subtle"
                onClick={() => onChange(getAddress(found.address))}
              >
                <ModuleLine module={found} />
              </button>
            </li>
          ))}
        </ul>
      )}
      {!search.isLoading && !search.isAddress && (
        <p className="text-[13px] text-muted">
          {choices.length > SHOWN && "Type a name to find others. "}
          {choices.length === 0 &&
            !search.isIndexDown &&
            (text ? "Nothing has that name. " : "There is none to choose yet. ")}
          <a href="/modules" target="_blank" className="link">
            Create one in a new tab
          </a>
        </p>
      )}
    </div>
  );
}
