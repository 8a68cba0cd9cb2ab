import { spanOf } from "@/lib/terms/span";
import type { ModelView } from "@/lib/terms/types";
import type { CustomTerms } from "@/lib/trust/models";

/** Somebody's own model. Only what the registry itself enforces can be said of it. */
export const customView = (): ModelView<CustomTerms> => ({
  price: ({ raw }, money) => `${money(raw.price + raw.deposit)} to join`,

  headline: ({ raw }, money) =>
    `Pay ${money(raw.price + raw.deposit)}. A contract that we don't know decides what becomes of it.`,

  paymentLabel: () => "Price",

  flow: ({ raw }) => [
    { label: "Under that contract's rules", amount: raw.price + raw.deposit, tone: "warn" },
  ],

  rules: () => [],

  badFaith: ({ raw }, money) => ({
    member: `Whoever wrote that contract could take all of your ${money(raw.price + raw.deposit)}.`,
    holder: "Whoever wrote that contract could take all that it holds for you.",
  }),
  onLeaving: () => "That contract decides whether you get anything back.",

  standing: (_terms, scene) => ({
    flow: [{ label: "Held", amount: scene.connection.state.held, tone: "held" }],
    timeline: spanOf(scene),
  }),
});
