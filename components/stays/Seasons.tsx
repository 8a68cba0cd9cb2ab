"use client";

import { useState, type ReactNode } from "react";

import type { CalendarProps } from "@/components/stays/types";
import { Price } from "@/components/terms/Price";
import { Amount } from "@/components/ui/Amount";
import { AmountField } from "@/components/ui/AmountField";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { Select } from "@/components/ui/Select";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useAmount } from "@/hooks/money/useAmount";
import { useSeasons } from "@/hooks/stays/useCalendar";
import { partName } from "@/lib/access/names";
import type { Access } from "@/lib/access/types";
import { findStayRoles, MAX_SEASONS, setSeasons } from "@/lib/sales/calendar";
import { formatEachUnit, formatLength, formatSpan } from "@/lib/sales/spans";
import { withSeason } from "@/lib/sales/stayPrices";
import { currentUnit, endOf, type Span } from "@/lib/sales/units";

type StayRole = ReturnType<typeof findStayRoles>[number];

const rolesOnOffer = (access: Access): StayRole[] =>
  findStayRoles(access).filter(({ isRetired }) => !isRetired);

/** Gives a role another price for a span. */
export function SeasonForm({
  access,
  place,
  now,
  span,
  onDone,
}: CalendarProps & { span: Span; onDone: () => void }): ReactNode {
  const ref = useAccessRef(access.id);
  const roles = rolesOnOffer(access);
  const [chosen, choose] = useState<number>();
  const role = roles.find(({ id }) => id === chosen) ?? roles[0];
  const [text, setText] = useState("");
  const price = useAmount(text, role?.terms.currency);
  const saved = useSeasons(access.id, role?.id).data;
  if (!role) return null;

  const ahead = saved?.filter((season) => endOf(season.span) > currentUnit(place, now));
  const seasons = ahead && price !== undefined ? withSeason(ahead, { span, price }) : undefined;
  const isTooMany = seasons && seasons.length > MAX_SEASONS;
  return (
    <form className="space-y-4 border-t pt-5">
      {roles.length > 1 && (
        <Select
          label="Rate"
          options={roles.map(({ id, name }) => ({ value: id, label: partName(name) }))}
          value={role.id}
          onChange={choose}
        />
      )}
      <AmountField
        label={`Price ${formatEachUnit(place.stay)}`}
        placeholder=""
        currency={role.terms.currency}
        value={text}
        onChange={setText}
      />
      <WriteButton
        type="submit"
        id={`season-${access.id}`}
        label="Set this price"
        doneMessage="The price is set"
        variant="secondary"
        call={seasons && (() => setSeasons({ ...ref, role: role.id, seasons }))}
        disabledReason={isTooMany && `A rate can have ${MAX_SEASONS} seasons. Remove one first.`}
        onSuccess={onDone}
      />
    </form>
  );
}

export function SeasonsCard(props: CalendarProps): ReactNode {
  const roles = rolesOnOffer(props.access);
  if (roles.length === 0) return null;
  return (
    <Card title="Prices">
      {roles.map((role) => (
        <RoleSeasons key={role.id} {...props} role={role} />
      ))}
    </Card>
  );
}

function RoleSeasons({ access, place, now, role }: CalendarProps & { role: StayRole }): ReactNode {
  const ref = useAccessRef(access.id);
  return (
    <Details>
      <Detail label={partName(role.name)}>
        <Price terms={role.terms} options={role.options} />
      </Detail>
      {useSeasons(access.id, role.id).data?.map(
        ({ span, price }, index, seasons) =>
          endOf(span) > currentUnit(place, now) && (
            <Detail
              key={span.first}
              label={`${formatLength(place.stay, span.count)}: ${formatSpan(place, span)}`}
            >
              <div className="flex items-center gap-2">
                <Amount value={price} currency={role.terms.currency} />
                <WriteButton
                  compact
                  id={`season-${access.id}-${role.id}-${span.first}`}
                  label="Remove"
                  doneMessage="The usual price applies again"
                  variant="ghost"
                  size="sm"
                  call={setSeasons({ ...ref, role: role.id, seasons: seasons.toSpliced(index, 1) })}
                />
              </div>
            </Detail>
          ),
      )}
    </Details>
  );
}
