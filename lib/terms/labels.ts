import type { ModelName } from "@/lib/trust/models";

export const MODEL_LABELS: Record<ModelName, string> = {
  oneTime: "Pay once",
  stream: "By the second",
  stages: "In stages",
  deposit: "With a deposit",
  operator: "Held by an operator",
  custom: "Unknown model",
};
