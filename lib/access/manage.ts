// What the holder does.
import type { Address } from "viem";

import { encodeRole, encodeSettings, registryOf } from "@/lib/access/codec";
import { encodeOptions } from "@/lib/access/options";
import type { AccessContracts, AccessRef, AccessSettings, RoleConfig } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import { requireSupport } from "@/lib/config/features";
import type { ModuleAttachment } from "@/lib/modules/types";
import { describeListCall } from "@/lib/tx/batches";

export interface NewAccess {
  contracts: AccessContracts;
  /** See `encodeAccessUri`. A wrapped access with an empty URI shows its NFT's metadata. */
  uri: string;
  settings: AccessSettings;
  roles: readonly RoleConfig[];
  modules?: readonly ModuleAttachment[];
  /** An NFT of the sender's to deposit, which comes back on unwrapping. */
  wrap?: { collection: Address; tokenId: bigint };
}

/** Mints an access to the sender. `getMintedAccessId` finds its id in the receipt. */
export function mintAccess(access: NewAccess): Call {
  const { contracts, uri, settings, roles, modules = [], wrap } = access;
  const registry = registryOf(contracts);
  const config = {
    uri,
    settings: encodeSettings(settings),
    roles: roles.map((role) => encodeRole(contracts, role)),
    modules,
  };
  const hasOptions = roles.some((role) => role.options);
  if (hasOptions) requireSupport(contracts, "options");
  const options = roles.map((role) => encodeOptions(contracts, role.options));
  if (!wrap) {
    return hasOptions
      ? describeCall({ ...registry, functionName: "mintWithOptions", args: [config, options] })
      : describeCall({ ...registry, functionName: "mint", args: [config] });
  }
  const args = [wrap.collection, wrap.tokenId, config] as const;
  const nfts = { collection: wrap.collection, ids: [wrap.tokenId] };
  return hasOptions
    ? describeCall({ ...registry, functionName: "wrapWithOptions", args: [...args, options], nfts })
    : describeCall({ ...registry, functionName: "wrap", args, nfts });
}

/** Burns a wrapped access that has no open or unsettled connection, and sends its NFT to `to`. */
export function unwrapAccess({ contracts, accessId, to }: AccessRef & { to: Address }): Call {
  return describeCall({ ...registryOf(contracts), functionName: "unwrap", args: [accessId, to] });
}

/** Hands over the access, and with it the earnings that have not been withdrawn. */
export function transferAccess(transfer: AccessRef & { from: Address; to: Address }): Call {
  const { contracts, accessId, from, to } = transfer;
  const args = [from, to, accessId] as const;
  return describeCall({ ...registryOf(contracts), functionName: "safeTransferFrom", args });
}

export function setAccessSettings(change: AccessRef & { settings: AccessSettings }): Call {
  const args = [change.accessId, encodeSettings(change.settings)] as const;
  return describeCall({ ...registryOf(change.contracts), functionName: "setSettings", args });
}

export function setAccessUri({ contracts, accessId, uri }: AccessRef & { uri: string }): Call {
  const args = [accessId, uri] as const;
  return describeCall({ ...registryOf(contracts), functionName: "setMetadataUri", args });
}

/** Adds, changes or brings back a role. Connections keep the terms that they pinned. */
export function setRole({ contracts, accessId, role }: AccessRef & { role: RoleConfig }): Call {
  const args = [accessId, encodeRole(contracts, role)] as const;
  const registry = registryOf(contracts);
  if (!role.options) return describeCall({ ...registry, functionName: "setRole", args });
  requireSupport(contracts, "options");
  const options = encodeOptions(contracts, role.options);
  return describeCall({
    ...registry,
    functionName: "setRoleWithOptions",
    args: [...args, options],
  });
}

export function retireRole({ contracts, accessId, role }: AccessRef & { role: number }): Call {
  const args = [accessId, role] as const;
  return describeCall({ ...registryOf(contracts), functionName: "retireRole", args });
}

type Invitees = AccessRef & { accounts: readonly Address[] };

/** Invites accounts or approves their requests. `sendAll` parts a long list. */
export function invite({ contracts, accessId, role, accounts }: Invitees & { role: number }): Call {
  return describeListCall(accounts, (part) => {
    const args = [accessId, role, part] as const;
    return describeCall({ ...registryOf(contracts), functionName: "invite", args });
  });
}

export function revokeInvitations({ contracts, accessId, accounts }: Invitees): Call {
  return describeListCall(accounts, (part) => {
    const args = [accessId, part] as const;
    return describeCall({ ...registryOf(contracts), functionName: "revokeInvitations", args });
  });
}
