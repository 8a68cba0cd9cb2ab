import type { ReactNode } from "react";

import { RecipientField } from "@/components/addresses/RecipientField";

interface PayToFieldProps {
  value: string;
  onChange: (text: string) => void;
}

/** Where a payout goes, if not to the person who asks for it. */
export function PayToField(props: PayToFieldProps): ReactNode {
  return (
    <RecipientField label="Pay to" optional hint="Leave it empty to be paid yourself." {...props} />
  );
}
