import type { Address, Hash, Hex, PublicClient, TransactionReceipt, WalletClient } from "viem";

/** What the engine needs to send calls for one account on one chain. */
export interface WriteContext {
  client: PublicClient;
  wallet: Pick<WalletClient, "getChainId" | "sendTransaction" | "signTypedData">;
  account: Address;
  /** The wallet's selected account, asked before each signature. */
  getSelectedAccount?: () => Promise<Address | undefined>;
  /** Whoever stores `intent` before returning can take it up after a reload. To throw stops it. */
  onProgress?: (progress: Progress, intent?: Intent) => void;
  /**
   * Asked at each poll while an intent is dropped. It may answer with what `resend` made of it.
   * Without it, a dropped intent is an error, and so is one whose end can't be read.
   */
  onDropped?: (intent: Intent) => Promise<Intent | undefined>;
  /** Where the account is a Safe for which the app itself acts, this sends in the wallet's place. */
  safe?: {
    canBatch: boolean;
    /** Makes the transactions all or none. `main` is the one that the others are there for. */
    submit: (all: readonly Transaction[], main: Transaction, report: Report) => Promise<Outcome>;
  };
  /** Stops the waiting. It cannot recall what was sent. */
  signal?: AbortSignal;
}

export type Watcher = Pick<WriteContext, "client" | "signal" | "onDropped">;

export type Report = (phase: StepPhase, intent?: Intent) => void;

/** "effective": no receipt was found, but the chain shows the transaction's `effect`. */
export type Outcome = TransactionReceipt | "effective";

/** `reset` sets an allowance to 0, for tokens that refuse to change it otherwise. */
export type StepKind = "reset" | "approve" | "permit" | "approveNft" | "approveCollection" | "send";

/**
 * `queued`: it is signed, and the relayer has yet to take it.
 * `unknown`: it was handed over and no answer came, so it is looked for on the chain.
 * `signers`: the wallet gave a hash that the network has not seen, as a Safe does.
 * `dropped`: the network has long been without the transaction, though it could yet turn up.
 */
export type StepPhase =
  "preparing" | "signing" | "queued" | "unknown" | "mining" | "signers" | "dropped";

export interface Progress {
  steps: StepKind[];
  /** The index of the step in hand. Those before it are done. */
  current: number;
  phase: StepPhase;
  /** Set while a transaction is out. It is all that is needed to resume after a reload. */
  sent?: SentTransaction;
  /** Only in a progress that was stored for a wallet's batch before there were intents. */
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

/** A nonce that a contract keeps. */
export type Guard =
  { kind: "safe"; nonce: bigint } | { kind: "signedCall"; nonce: bigint; deadline: bigint };

/**
 * A call that `from` means to make once, as plain data. It exists before anyone who could send it
 * has it, and holds all that it takes to learn from the chain alone what became of it.
 */
export interface Intent extends Omit<SentTransaction, "hash"> {
  /** Once the wallet or the relayer has told it. */
  hash?: Hash;
  isBatch?: boolean;
  /** The wallet's name for its batch, for as long as the wallet vouches for it. */
  batchId?: string;
  guard?: Guard;
  /** Another account's transaction that has the call inside. `nonce` is then that account's. */
  carrier?: { from: Address; to: Address; data: Hex };
  /** What the relayer is asked, and until when. It is signed with the guard's nonce, so it works once. */
  request?: { path: "relay" | "passkeys/calls"; body: object; until: number };
  /** The last block whose logs are known not to show it. */
  searchedTo?: bigint;
  /** What the wallet or the relayer said in place of a hash. */
  said?: string;
}

/** What whoever was handed an intent says of it now. `isPending`: they have it, and will send it. */
export type Enquiry = (intent: Intent) => Promise<Partial<Intent> & { isPending?: boolean }>;
