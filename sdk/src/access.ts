export { getAccess, getAccessCount, getMintedAccessId, getOffer } from "@/lib/access/access";
export {
  acceptTerms,
  depositBond,
  getFreeBond,
  withdrawAcceptance,
  withdrawBond,
} from "@/lib/access/bonds";
export { getConnection, type Connection } from "@/lib/access/connection";
export { getEligibility, getInvitations, type Eligibility } from "@/lib/access/eligibility";
export { changeRole, join, renew, requestConnection, topUp } from "@/lib/access/join";
export {
  invite,
  mintAccess,
  removeMember,
  retireRole,
  revokeInvitations,
  setAccessSettings,
  setAccessUri,
  setRole,
  transferAccess,
  unwrapAccess,
} from "@/lib/access/manage";
export { encodeAccessUri, type AccessMetadata } from "@/lib/access/metadata";
export {
  collectEarnings,
  getCredit,
  getEarnings,
  withdrawCredit,
  withdrawEarnings,
} from "@/lib/access/money";
export { disconnect, makeMove, settleConnections } from "@/lib/access/moves";
export { previewConnection, type Payout, type Preview } from "@/lib/access/preview";
export {
  quoteDeductions,
  quoteExtension,
  quoteJoin,
  quotePayment,
  type Charge,
  type Quote,
} from "@/lib/access/quote";
export { dropRequest } from "@/lib/access/requests";
export { findLapsed, getRoster, walkRoster, type RosterEntry } from "@/lib/access/roster";
export {
  ACCESSIBILITIES,
  INVITE_BATCH_SIZE,
  PROOF_KINDS,
  SETTLE_BATCH_SIZE,
  STATUSES as CONNECTION_STATUSES,
  type Access,
  type AccessContracts,
  type Accessibility,
  type AccessRef,
  type AccessSettings,
  type ConnectionRef,
  type ConnectionStatus,
  type CurrencyAmount,
  type Offer,
  type Proof,
  type ProofKind,
  type ProofSet,
  type Role,
  type RoleConfig,
} from "@/lib/access/types";
export { decodeMetadata, type TokenMetadata } from "@/lib/metadata/metadata";
