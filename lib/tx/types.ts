import type { Address, Hash, Hex, PublicClient, WalletClient } from "viem";

/** What the engine needs to send calls for one account on one chain. */
export interface WriteContext {
  client: PublicClient;
  wallet: Pick<WalletClient, "getChainId" | "sendTransaction" | "signTypedData">;
  account: Address;
  /** The wallet's selected account, asked before each signature. */
  getSelectedAccount?: () => Promise<Address | undefined>;
  onProgress?: (progress: Progress) => void;
  /**
   * Asked at each poll while a transaction is dropped. It may answer with the one that `resend` put
   * in its place. Without it, a dropped transaction is an error.
   */
  onDropped?: (sent: SentTransaction) => Promise<SentTransaction | undefined>;
  /** Stops the waiting. It cannot recall what was sent. */
  signal?: AbortSignal;
}

/** `reset` sets an allowance to 0, for tokens that refuse to change it otherwise. */
export type StepKind = "reset" | "approve" | "permit" | "approveNft" | "approveCollection" | "send";

/**
 * `signers`: the wallet gave a hash that the network has not seen, as a Safe does.
 * `dropped`: the network has long been without the transaction, though it could yet turn up.
 */
export type StepPhase = "preparing" | "signing" | "mining" | "signers" | "dropped";

export interface Progress {
  steps: StepKind[];
  /** The index of the step in hand. Those before it are done. */
  current: number;
  phase: StepPhase;
  /** Set while a transaction is out. It is all that is needed to resume after a reload. */
  sent?: SentTransaction;
  /** Set in its place while a wallet has a batch out, which has an id and no hash yet. */
  sentBatch?: SentBatch;
}

export interface SentBatch extends Omit<SentTransaction, "hash"> {
  id: string;
}

export interface Transaction {
  to: Address;
  data: Hex;
  value: bigint;
  /** A view of `to`, and the answer that shows that this transaction has had its effect. */
  effect?: { data: Hex; answer: bigint };
}

export interface SentTransaction extends Transaction {
  hash: Hash;
  from: Address;
  /** The latest block before it was signed. */
  afterBlock: bigint;
  /** Undefined for a contract wallet. A guess until the network has seen the transaction. */
  nonce?: number;
  isSeen: boolean;
  isDropped?: boolean;
  /** The relayer sends it again by itself, so it is never dropped. */
  isRelayed?: boolean;
  /** The limit that it was given. */
  gas?: bigint;
}
