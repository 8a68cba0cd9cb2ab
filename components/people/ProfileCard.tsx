"use client";

import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { ProfileForm } from "@/components/people/ProfileForm";
import { GateState } from "@/components/session/GateState";
import { Card } from "@/components/ui/Card";
import { useGateRead, useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import type { Profile } from "@/lib/people/people";

const PATH = "me/profile";

/** Put it inside `SignedIn`. */
export function ProfileCard(): ReactNode {
  const queryClient = useQueryClient();
  const saving = useGateWrite(async (profile: Profile) => {
    await askGate(PATH, "PUT", profile);
    await queryClient.invalidateQueries({ queryKey: ["about"] });
  }, PATH);
  return (
    <Card
      title="Your profile as a seller"
      level={3}
      description="Without one, buyers see only your account's address."
    >
      <GateState query={useGateRead(PATH)}>
        {(saved) => <ProfileForm isSeller {...{ saved, saving }} />}
      </GateState>
    </Card>
  );
}
