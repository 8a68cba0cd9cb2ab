// A sale of each job on a still chain, and its state as the pages work it out.
import { acceptTerms, depositBond } from "@/lib/access";
import { readState } from "@/lib/connections/read";
import { jobOf } from "@/lib/jobs/jobs";
import { moveEvent } from "@/lib/sales/events";
import { namingFor, viewOf } from "@/lib/terms/views";

import { DAY, HOUR, oneTime } from "../access/setup";
import { setUpSubscriptions } from "../subscriptions/setup";
import { dateOf } from "../support/selling";

const NIGHTS = {
  unit: 86_400,
  utcOffset: 0,
  checkIn: 54_000,
  checkOut: 39_600,
  shortest: 1,
  longest: 9,
};
const REFUNDS = [{ notice: 2 * 86_400, share: 5_000 }];

export const money = (amount) => `[${amount}]`;

/** Adds to a world with plans: roles for the other jobs, and `open` with ways to look at Alice's connection. */
export function withStates(w) {
  const { chain, client, send, holder, alice, agent } = w;
  const currency = w.token.address;

  const ticket = (price) => ({
    terms: oneTime({ currency, price, duration: 4n * HOUR }),
    options: {
      date: dateOf(chain.now() + 9n * DAY, chain.now() + 9n * DAY + 4n * HOUR),
      ...{ maxQuantity: 6, refunds: REFUNDS },
    },
  });
  const stay = (terms) => ({
    terms: { ...terms, currency, duration: DAY, maxAdvance: 99n * DAY },
    options: { stay: NIGHTS, refunds: REFUNDS },
  });
  /** An order for three nights, five days ahead. */
  function nights(amount) {
    const first = (chain.now() / DAY + 5n) * DAY;
    return { startTime: first + 15n * HOUR, endTime: first + 3n * DAY + 11n * HOUR, amount };
  }

  async function open(roles, more?) {
    const access = await w.open(roles, more);
    const { ref } = access;
    if (roles[0].terms.model === "operator") {
      const coverLimit = 10n ** 12n;
      await send(agent, depositBond({ ...ref, currency, amount: coverLimit }));
      await send(agent, acceptTerms({ ...ref, offer: await access.offer(), coverLimit }));
    }
    return {
      ...access,
      /** `sceneOf(party)` is what that party's page is drawn from. */
      async look(number = 0) {
        const read = await readState(client, { ...ref, account: alice, number });
        const { connection } = read;
        const { terms, options } = connection;
        const { words } = jobOf(read.access);
        const sceneOf = (viewer) => ({
          ...{ connection, viewer, words, money, now: chain.now() },
          name: namingFor(terms, viewer, words),
        });
        return { ...read, words, sceneOf, view: viewOf(terms, { options, words }) };
      },
      async postpone() {
        const [role] = (await access.read()).roles;
        const { startsAt, endsAt } = role.options.date;
        const move = { ...ref, role, startsAt: startsAt + 86_400, endsAt: endsAt + 86_400 };
        for (const call of moveEvent(move)) await send(holder, call);
      },
    };
  }

  return { ...w, currency, ticket, stay, nights, open };
}

export const setUpStates = async () => withStates(await setUpSubscriptions());
