export { getAccess, getAccessCount, getMintedAccessId, getOffer } from "@/lib/access/access";
export { getBinding, type Binding } from "@/lib/access/binding";
export {
  acceptTerms,
  depositBond,
  getFreeBond,
  withdrawAcceptance,
  withdrawBond,
} from "@/lib/access/bonds";
export { getConnection, getHoldings, type Connection } from "@/lib/access/connection";
export { getEligibility, getInvitations, type Eligibility } from "@/lib/access/eligibility";
export { renew, topUp } from "@/lib/access/extend";
export { changeRole, join, requestConnection } from "@/lib/access/join";
export {
  invite,
  mintAccess,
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
export { disconnect, leave, makeMove, settleConnections } from "@/lib/access/moves";
export { quoteLeaving, type LeavingQuote, type Parting } from "@/lib/access/parting";
export { previewConnection, type Payout, type Preview } from "@/lib/access/preview";
export { quoteExtension, quoteJoin, quotePayment } from "@/lib/access/quote";
export { quoteDeductions, type Charge, type Quote } from "@/lib/modules/fees";
export { quoteRemoval, removeMember, type RemovalQuote } from "@/lib/access/removal";
export { dropRequest } from "@/lib/access/requests";
export {
  findLapsed,
  findLapsedConnection,
  getRoster,
  walkRoster,
  type RosterEntry,
} from "@/lib/access/roster";
export type { Sale } from "@/lib/access/sale";
export { findFreeNumber } from "@/lib/access/seats";
export {
  ACCESSIBILITIES,
  INVITE_BATCH_SIZE,
  MAX_CONNECTIONS,
  PROOF_KINDS,
  SETTLE_BATCH_SIZE,
  STATUSES as CONNECTION_STATUSES,
  type Access,
  type AccessContracts,
  type Accessibility,
  type AccessRef,
  type AccessSettings,
  type ConnectionName,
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
