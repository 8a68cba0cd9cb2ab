"use client";

import type { UseMutationResult } from "@tanstack/react-query";
import { type FormEvent, type ReactNode, useState } from "react";

import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { TextArea } from "@/components/ui/TextArea";
import { TextField } from "@/components/ui/TextField";
import { MAX_LENGTHS, type Profile } from "@/lib/people/people";

interface ProfileFormProps {
  saved: Profile;
  /** A seller also says how to reach them. */
  isSeller?: boolean;
  saving: UseMutationResult<unknown, Error, Profile>;
}

/** A seller's profile, or a buyer's billing details. */
export function ProfileForm({ saved, isSeller, saving }: ProfileFormProps): ReactNode {
  const [edited, setEdited] = useState<Profile>();
  const profile = edited ?? saved;
  const field = (
    name: keyof Profile,
  ): { value: string; maxLength: number; onChange: (text: string) => void } => ({
    value: profile[name],
    maxLength: MAX_LENGTHS[name],
    onChange: (text) => setEdited({ ...profile, [name]: text }),
  });

  function submit(event: FormEvent): void {
    event.preventDefault();
    saving.mutate(profile, { onSuccess: () => setEdited(undefined) });
  }

  const onReceipts = isSeller && "Only on receipts.";
  return (
    <form className="space-y-4" onSubmit={submit}>
      <TextField
        label="Name or business"
        autoComplete="name"
        hint={isSeller && "Anyone can see it on your pages."}
        {...field("name")}
      />
      {isSeller && (
        <TextField
          label="How to reach you"
          optional
          hint="Anyone can see it. Replies to your posts go here, if it is an email address."
          {...field("contact")}
        />
      )}
      <TextArea
        label="Postal address"
        optional
        autoComplete="street-address"
        hint={onReceipts}
        {...field("address")}
      />
      <TextField label="Tax number" optional hint={onReceipts} {...field("taxNumber")} />
      {saving.error && <Notice tone="bad">{saving.error.message}</Notice>}
      {saving.isSuccess && !edited && <Notice tone="good">It is saved.</Notice>}
      <Button type="submit" busy={saving.isPending} disabled={!edited}>
        Save details
      </Button>
    </form>
  );
}
