import { CircleCheck, CircleDashed, CircleX } from "lucide-react";
import type { ReactNode } from "react";

import { ProofShortfall, ProofText } from "@/components/terms/ProofText";
import type { Eligibility } from "@/lib/access/eligibility";
import type { ProofSet } from "@/lib/access/types";

interface ProofListProps {
  proofs: ProofSet | undefined;
  /** How one account fares. Without it, each proof is listed with no verdict. */
  results?: Eligibility["proofs"];
}

export function ProofList({ proofs, results }: ProofListProps): ReactNode {
  if (!proofs?.list.length) return null;
  const { list, required, continuous } = proofs;
  const needsAll = required === 0 || required >= list.length;

  return (
    <div role="group" aria-label="Requirements" className="space-y-2.5 text-sm">
      <p className="font-medium">
        {needsAll ? "To join, you must" : `To join, meet any ${required} of these`}
      </p>
      <ul className="space-y-2.5">
        {list.map((proof, index) => {
          const result = results?.[index];
          return (
            <li key={index} className="flex gap-2.5">
              <Verdict passed={result?.passed} />
              <div className="min-w-0">
                <ProofText proof={proof} />
                {result?.passed === false && (
                  <p className="text-[13px] text-muted">
                    <ProofShortfall proof={proof} found={result.found} />
                  </p>
                )}
              </div>
            </li>
          );
        })}
      </ul>
      {continuous && (
        <p className="text-[13px] text-muted">
          This is checked for as long as you are a member. While you fall short you can&apos;t get
          in, and your time and payments run on.
        </p>
      )}
    </div>
  );
}

function Verdict({ passed }: { passed: boolean | undefined }): ReactNode {
  const size = "mt-0.5 size-4 shrink-0";
  if (passed === undefined) return <CircleDashed aria-hidden className={`${size} text-muted`} />;
  return passed ? (
    <CircleCheck role="img" aria-label="Met" className={`${size} text-good`} />
  ) : (
    <CircleX role="img" aria-label="Not met" className={`${size} text-bad`} />
  );
}
