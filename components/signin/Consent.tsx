"use client";

import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";

import type { TabProps } from "@/components/access/tab";
import { SignButton } from "@/components/session/SignButton";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Button } from "@/components/ui/Button";
import { ButtonLink } from "@/components/ui/ButtonLink";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { Notice } from "@/components/ui/Notice";
import { Loading } from "@/components/ui/Skeleton";
import { useAccessName } from "@/hooks/access/useAccessName";
import { useHoldings } from "@/hooks/access/useHoldings";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import { useSignIn } from "@/hooks/session/useSignIn";
import { roleNames } from "@/lib/access/names";
import { sameAddress } from "@/lib/chain/address";
import { askGate } from "@/lib/http/api";
import type { Sharing, SignInRequest } from "@/lib/signin/schemas";

interface ConsentProps extends TabProps {
  uid: string;
  request: SignInRequest;
  onSignIn: () => void;
}

/** Takes a visitor from wherever they stand, a stranger or a member, to the app. */
export function Consent(props: ConsentProps): ReactNode {
  const {
    uid,
    access,
    request: { appName, destination, roles, visitor },
  } = props;
  const [{ account }, { buyer }, title] = [useWallet(), useJobWords(), useAccessName(access)];
  const names = roleNames(access, roles);
  const decline = useMutation({
    networkMode: "always",
    mutationFn: () => askGate(`signin/${uid}/agreement`, "DELETE"),
    onSuccess: ({ path }) => location.assign(path),
  });
  const own = sameAddress(visitor?.account, account) ? visitor : null;
  return (
    <Card>
      <div className="space-y-2">
        <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">
          Sign in to <bdi>{appName}</bdi>
        </h1>
        <p className="text-sm text-muted">
          It is for {buyer}s of <bdi className="text-ink">{title}</bdi>
          {names && ` (${names})`}. You will be sent to{" "}
          <strong className="break-all text-ink">{destination}</strong>.
        </p>
      </div>
      {own?.isMember ? (
        <Agreement uid={uid} visitor={own} />
      ) : (
        <WayIn {...props} isRefused={own !== null} />
      )}
      {decline.error && <Notice tone="bad">{decline.error.message}</Notice>}
      <Button variant="ghost" fullWidth busy={decline.isPending} onClick={() => decline.mutate()}>
        Cancel
      </Button>
    </Card>
  );
}

function WayIn({
  uid,
  access,
  request,
  onSignIn,
  isRefused,
}: ConsentProps & { isRefused: boolean }): ReactNode {
  const [{ account, connect }, { buyer, checkout, purchase }, signing] = [
    useWallet(),
    useJobWords(),
    useSignIn(),
  ];
  const hasJoined = useHoldings(access.id, account).data?.some(({ status }) => status === "open");
  useEffect(() => {
    if (signing.isSuccess) onSignIn();
  }, [signing.isSuccess, onSignIn]);
  const query = new URLSearchParams({
    return: `/signin/${uid}`,
    ...(request.roles[0] && { role: `${request.roles[0]}` }),
  });
  const isSignInFirst = hasJoined && !isRefused;
  return (
    <div className="flex flex-col gap-3">
      {isRefused && <Notice tone="warn">This account has no {purchase} that includes it.</Notice>}
      {!isSignInFirst && (
        <ButtonLink href={`/access/${access.id}?${query}`} size="lg" fullWidth>
          {checkout.button}
        </ButtonLink>
      )}
      {!account && (
        <Button variant="secondary" size="lg" fullWidth onClick={connect}>
          I am a {buyer} already
        </Button>
      )}
      {account && !isRefused && (
        <SignButton
          label="Sign in"
          variant={isSignInFirst ? "primary" : "secondary"}
          size="lg"
          fullWidth
          signing={signing}
        />
      )}
    </div>
  );
}

function Agreement({
  uid,
  visitor,
}: {
  uid: string;
  visitor: NonNullable<SignInRequest["visitor"]>;
}): ReactNode {
  const { account, name, email, hasAgreed } = visitor;
  const { offer } = useJobWords();
  const [sharing, setSharing] = useState<Sharing>({ sharesName: false, sharesEmail: false });
  const { mutate, error, isPending, isSuccess } = useMutation({
    networkMode: "always",
    mutationFn: (given?: Sharing) => askGate(`signin/${uid}/agreement`, "POST", { sharing: given }),
    onSuccess: ({ path }) => location.assign(path),
  });
  useEffect(() => {
    if (hasAgreed) mutate(undefined);
  }, [hasAgreed, mutate]);
  if (hasAgreed && !error) return <Loading rows={2} />;
  return (
    <div className="space-y-4 text-sm">
      <p>
        It learns your account, <AddressLabel address={account} copy={false} />, and your {offer}.
        It can&apos;t move your money. You can take this back under Me.
      </p>
      {name && (
        <Checkbox
          label="Tell it my name"
          hint={<bdi>{name}</bdi>}
          checked={sharing.sharesName}
          onChange={(sharesName) => setSharing({ ...sharing, sharesName })}
        />
      )}
      {email && (
        <Checkbox
          label="Tell it my email address"
          hint={email}
          checked={sharing.sharesEmail}
          onChange={(sharesEmail) => setSharing({ ...sharing, sharesEmail })}
        />
      )}
      {error && <Notice tone="bad">{error.message}</Notice>}
      <Button size="lg" fullWidth busy={isPending || isSuccess} onClick={() => mutate(sharing)}>
        Allow
      </Button>
    </div>
  );
}
