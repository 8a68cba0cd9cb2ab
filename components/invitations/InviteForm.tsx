"use client";

import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { AddressSource } from "@/components/addresses/AddressSource";
import { RefusedRows } from "@/components/addresses/ImportPreview";
import { Notice } from "@/components/ui/Notice";
import { Select } from "@/components/ui/Select";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useDebounced } from "@/hooks/browser/useDebounced";
import { useChainClient } from "@/hooks/config/useAppConfig";
import {
  activate,
  invitationsPath,
  type Invited,
  withStates,
} from "@/hooks/invitations/useInvitations";
import { useGateWrite } from "@/hooks/session/useGate";
import { partName } from "@/lib/access/names";
import { readInput } from "@/lib/addresses/readAddresses";
import { askGate, GateError } from "@/lib/http/api";
import { INVITATIONS_AT_ONCE } from "@/lib/invitations/invitations";
import { type InviteeReading, parseInvitees } from "@/lib/invitations/parseInvitees";
import { capitalise, formatCount } from "@/lib/text/format";
import { getEntryTerms } from "@/lib/trust/models";
import { inBatches } from "@/lib/tx/batches";

const SHOWN = 5;

/** Makes one link for each person of a list, or one link for nobody in particular. */
export function InviteForm({ access, onDone }: TabProps & { onDone: () => void }): ReactNode {
  const [client, ref, { offer }] = [useChainClient(), useAccessRef(access.id), useJobWords()];
  const roles = access.roles.filter(({ isRetired }) => !isRetired);
  const [chosen, setChosen] = useState<number>();
  const role =
    roles.find(({ id }) => id === chosen) ?? roles.find((one) => one.invitationOnly) ?? roles[0];

  const [input, setInput] = useState<{ key: number; source: string | File }>({
    key: 0,
    source: "",
  });
  const { key, source } = useDebounced(input);
  const { data: reading, error } = useQuery({
    queryKey: ["invitees", useId(), key],
    queryFn: async () => parseInvitees(await readInput(source)),
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  const isEmpty = input.source === "";
  const people = isEmpty ? [{ name: "", email: "" }] : (reading?.people ?? []);

  const path = invitationsPath(access.id);
  const store = useGateWrite(async (roleId: number) => {
    const invited: Invited[] = [];
    for (const batch of inBatches(people, INVITATIONS_AT_ONCE))
      invited.push(
        ...(await withStates(
          client,
          ref,
          (await askGate(path, "POST", { role: roleId, people: batch })).items,
        )),
      );
    const calls = activate(ref, invited);
    if (calls.length === 0)
      throw new GateError(
        409,
        `Each of them has a link for this ${offer} already. To give someone another, remove theirs first.`,
      );
    return calls;
  }, path);

  if (!role) return <Notice>Nothing is on offer to invite anyone to.</Notice>;
  const { price } = getEntryTerms(role.terms);
  const problem =
    !isEmpty &&
    (key !== input.key || (!reading && !error)
      ? "Reading the list…"
      : people.length === 0 && "There is no email address in it.");
  return (
    <div className="space-y-5">
      {roles.length > 1 && (
        <Select
          label={capitalise(offer)}
          options={roles.map(({ id, name }) => ({ value: id, label: partName(name) }))}
          value={role.id}
          onChange={setChosen}
          hint={
            price === 0n && role.terms.model === "oneTime"
              ? "It is free, so each link is a gift."
              : `They pay its price. For a gift, add a free ${offer} that is by invitation.`
          }
        />
      )}
      <AddressSource
        label="Email addresses"
        source={input.source}
        disabled={store.isPending}
        onChange={(next) => setInput({ key: input.key + 1, source: next })}
      />
      <p className="text-[13px] text-muted">
        An export of Substack, Ghost, Patreon or Luma works as it is. Leave this empty for one link
        that you send yourself.
      </p>
      {error && !isEmpty && <Notice tone="bad">{error.message}</Notice>}
      {reading && !isEmpty && <Preview key={key} {...reading} />}
      <WriteButton
        id={`invite-links-${access.id}`}
        fullWidth
        label={`Make ${formatCount(people.length, "link")}`}
        doneMessage="The links work now"
        call={() => store.mutateAsync(role.id)}
        disabledReason={problem}
        onSuccess={onDone}
      />
    </div>
  );
}

function Preview({ people, refused, column }: InviteeReading): ReactNode {
  const quiet = people.filter(({ isUnsubscribed }) => isUnsubscribed).length;
  return (
    <div className="space-y-4 text-sm">
      <div className="space-y-2 rounded-lg bg-subtle p-3.5">
        <p role="status" className="font-medium">
          {formatCount(people.length, "person", "people")} found
        </p>
        <ul aria-label="People found" className="space-y-1 text-[13px] wrap-anywhere text-muted">
          {people.slice(0, SHOWN).map(({ name, email }) => (
            <li key={email}>
              <bdi>{name}</bdi> {email}
            </li>
          ))}
        </ul>
        <p className="text-[13px] text-muted empty:hidden">
          {people.length > SHOWN && `And ${formatCount(people.length - SHOWN, "more", "more")}. `}
          {column && `Read from “${column}”. `}
          {quiet > 0 &&
            `${formatCount(quiet, "has", "have")} unsubscribed there: they get a link, and no mail from this site.`}
        </p>
      </div>
      {refused.length > 0 && <RefusedRows rows={refused} />}
    </div>
  );
}
