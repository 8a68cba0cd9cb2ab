"use client";

import { type ReactNode, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { MemberTable } from "@/components/connections/MemberTable";
import { NamesPrompt } from "@/components/people/NamesPrompt";
import { ChosenDates } from "@/components/stays/ChosenDates";
import { FollowedCalendars } from "@/components/stays/FollowedCalendars";
import { type DayMark, RangeCalendar } from "@/components/stays/RangeCalendar";
import { SeasonsCard } from "@/components/stays/Seasons";
import type { CalendarProps } from "@/components/stays/types";
import { UploadCard } from "@/components/stays/UploadCard";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { EmptyState } from "@/components/ui/EmptyState";
import { IndexList } from "@/components/ui/IndexList";
import { QueryError } from "@/components/ui/QueryError";
import { Section } from "@/components/ui/Section";
import { Loading } from "@/components/ui/Skeleton";
import { TextField } from "@/components/ui/TextField";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useManageView } from "@/hooks/access/useManageView";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useAvailability } from "@/hooks/stays/useCalendar";
import type { ConnectionRow } from "@/lib/access/rows";
import { FieldReader } from "@/lib/forms/fieldReader";
import type { AsJson } from "@/lib/indexer/page";
import {
  type Availability,
  findStayRoles,
  MAX_PLACES,
  setPlaces,
  statusOfDay,
} from "@/lib/sales/calendar";
import { between, endOf, monthOf, placeOf, unitsOfDays, unitsOn } from "@/lib/sales/units";
import { UPLOAD_DAYS } from "@/lib/stays/upload/limits";
import { formatZone } from "@/lib/text/format";
import { DAY_SECONDS, dayAt, fromWall } from "@/lib/text/zone";

export function CalendarTab({ access }: TabProps): ReactNode {
  const [role] = findStayRoles(access);
  const timeZone = usePlaceZone();
  const now = useChainTime();
  if (!role || now === undefined) return <Loading rows={6} />;
  return <Calendar access={access} place={placeOf(role.stay, timeZone)} now={now} />;
}

function Calendar(props: CalendarProps): ReactNode {
  const { access, place, now } = props;
  const { show } = useManageView();
  const today = dayAt(now, place.zone);
  const [month, setMonth] = useState(() => monthOf(today));
  const availability = useAvailability(access.id, place.stay, unitsOfDays(place, month));
  const [chosen, setChosen] = useState<[number, number]>();
  const [from, to] = [month.first, endOf(month)].map((day) =>
    fromWall(day * DAY_SECONDS, place.zone),
  );

  return (
    <div className="space-y-8">
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <Card
          title="Calendar"
          description={`Green is booked, and struck out is blocked or taken elsewhere. Dates are by ${formatZone(place.zone)}.`}
        >
          <RangeCalendar
            label="Calendar"
            month={month}
            onMonthChange={setMonth}
            today={today}
            bounds={[today - UPLOAD_DAYS, today + UPLOAD_DAYS]}
            chosen={chosen}
            onPick={(day) =>
              setChosen(
                chosen && chosen[0] === chosen[1] && day > chosen[0]
                  ? [chosen[0], day]
                  : [day, day],
              )
            }
            isDisabled={(day) => day < today}
            markOf={(day) => availability.data && markOf(availability.data, unitsOn(place, day))}
          />
          {availability.error && (
            <QueryError error={availability.error} onRetry={availability.refetch} />
          )}
        </Card>
        <div className="min-w-0 space-y-6">
          <ChosenDates
            key={chosen?.join()}
            {...props}
            days={chosen && between(chosen[0], chosen[1] + 1)}
            onDone={() => setChosen(undefined)}
          />
          <SeasonsCard {...props} />
        </div>
      </div>
      <Section title="Bookings in this month">
        <NamesPrompt />
        <IndexList<AsJson<ConnectionRow>>
          key={from}
          path={`accesses/${access.id}/connections`}
          params={{ sales: "all", filter: "joined", from, to }}
          pageSize={20}
          empty={<EmptyState title="Nothing is booked in this month" />}
        >
          {(rows) => (
            <MemberTable
              accessId={access.id}
              rows={rows.toSorted((a, b) => Number(a.start) - Number(b.start))}
              onOpen={(member, number) => show({ tab: "members", member, number })}
            />
          )}
        </IndexList>
      </Section>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <div className="min-w-0 space-y-6">
          <FollowedCalendars {...props} />
          <UploadCard {...props} />
        </div>
        <div className="min-w-0 space-y-6">
          <FeedCard accessId={access.id} />
          {availability.data && (
            <PlacesCard accessId={access.id} places={availability.data.places} />
          )}
        </div>
      </div>
    </div>
  );
}

function markOf(availability: Availability, units: number[]): DayMark | undefined {
  const status = statusOfDay(availability, units);
  if (status === "taken") return { look: "filled", words: "booked" };
  const isBooked = units.some((unit) => availability.units[unit - availability.first]?.taken);
  if (isBooked) return { look: "dotted", words: "partly booked" };
  return status === "blocked" ? { look: "struck", words: "blocked" } : undefined;
}

function FeedCard({ accessId }: { accessId: bigint }): ReactNode {
  const url = `${location.origin}/api/access/${accessId}/calendar.ics`;
  return (
    <Card
      title="Send your dates elsewhere"
      description="For a calendar that you do not follow. It lists what is booked or blocked here, and names nobody."
    >
      <CopyField label="Address of the calendar's feed" text={url} />
    </Card>
  );
}

function PlacesCard({ accessId, places }: { accessId: bigint; places: number }): ReactNode {
  const ref = useAccessRef(accessId);
  const [text, setText] = useState(String(places));
  const reader = new FieldReader();
  const { value, problems } = reader.result(reader.count("places", text, MAX_PLACES));

  return (
    <Card title="Rooms or desks">
      <form className="space-y-4">
        <TextField
          label="How many can be booked at once"
          inputMode="numeric"
          value={text}
          error={problems[0]?.message}
          onChange={setText}
        />
        {value !== undefined && value !== places && (
          <WriteButton
            type="submit"
            id={`places-${accessId}`}
            label="Save"
            doneMessage="The number is saved"
            call={setPlaces({ ...ref, places: value })}
          />
        )}
      </form>
    </Card>
  );
}
