import type { ReactNode } from "react";

import { AddressField } from "@/components/ui/AddressField";

interface PayToFieldProps {
  value: string;
  onChange: (text: string) => void;
}

/** Where a payout goes, if not to the person who asks for it. */
export function PayToField(props: PayToFieldProps): ReactNode {
  return (
    <AddressField label="Pay to" optional hint="Leave it empty to be paid yourself." {...props} />
  );
}
