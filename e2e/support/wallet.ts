import type { BrowserContext } from "@playwright/test";
import {
  concat,
  decodeFunctionData,
  encodeFunctionData,
  erc20Abi,
  hashMessage,
  hashTypedData,
  numberToHex,
  serializeErc6492Signature,
  type Address,
  type Hex,
  type LocalAccount,
} from "viem";

import { addressOf, type Chain, type Sender } from "@/e2e/support/chain";
import { injectWallet, WALLET_NAME } from "@/e2e/support/injectWallet";
import { deploySafe, type Safe } from "@/e2e/support/safe";
import { encodeMultiSend } from "@/lib/safe/safe";

interface Transaction {
  to: Address;
  data: Hex;
  value: bigint;
  gas?: bigint;
}

/** What the person does at a prompt. It may throw, wait, or return an edited transaction. */
type Answer = (transaction?: Transaction) => Promise<Transaction | void> | Transaction | void;

const rpcError = (code: number, message: string) => Object.assign(new Error(message), { code });

/** An injected EIP-6963 wallet that a test scripts. Unless told otherwise, it confirms each prompt. */
export class TestWallet {
  /** Every transaction that was confirmed, with the network that the wallet was on. */
  readonly sent: (Transaction & { chainId: number; hash: Hex })[] = [];
  /** Every permit that was signed. */
  readonly permits: { message: Record<string, string>; signature: Hex }[] = [];

  /** Switch it on for a wallet that has EIP-5792. Each batch that was confirmed is then listed. */
  canBatch = false;
  readonly batches: { calls: Transaction[]; hash: Hex }[] = [];
  /** The next transaction or batch goes out, and the page gets an error in place of its hash or id. */
  losesNextAnswer = false;
  /** It wraps typed signatures as a smart wallet does before it is deployed (ERC-6492). */
  isUndeployed = false;

  private sender?: Sender;
  private safe?: Safe;
  private isAuthorized = false;
  private chainId: number;
  private answers: Answer[] = [];
  private lastHash?: Hex;

  constructor(
    private readonly context: BrowserContext,
    private readonly chain: Chain,
  ) {
    this.chainId = chain.deployment.chainId;
  }

  async install() {
    await this.context.exposeFunction("walletRequest", (method, params) =>
      this.request(method, params ?? []).then(
        (result) => ({ result }),
        (error) => ({
          error: { code: error.code ?? -32_603, message: error.details ?? error.message },
        }),
      ),
    );
    await this.context.addInitScript(injectWallet, WALLET_NAME);
  }

  /** Selects an account and connects it, as if on an earlier visit. Open pages switch to it. */
  async use(sender: Sender, { connected = true } = {}) {
    const wasAuthorized = this.isAuthorized;
    [this.sender, this.safe, this.isAuthorized] = [sender, undefined, connected];
    if (connected && !wasAuthorized)
      await this.emit("connect", { chainId: numberToHex(this.chainId) });
    else await this.emit("accountsChanged", this.accounts());
  }

  /** Connects a new Safe that this account owns. Call `execute` on it to carry out a proposal. */
  async useSafe(owner: LocalAccount) {
    const safe = await deploySafe(this.chain, owner);
    await this.use(safe.address);
    this.safe = safe;
    return safe;
  }

  async switchNetwork(chainId: number) {
    this.chainId = chainId;
    await this.emit("chainChanged", numberToHex(chainId));
  }

  /** Queues an answer for the next prompt that has none: a transaction or a signature. */
  onNextPrompt(answer: Answer) {
    this.answers.push(answer);
  }

  rejectNext() {
    this.onNextPrompt(() => {
      throw rpcError(4001, "User rejected the request.");
    });
  }

  /** Edits the amount in the next prompt, which must be a token approval. */
  lowerNextAllowance(amount: bigint) {
    this.onNextPrompt((transaction) => {
      const { args } = decodeFunctionData({ abi: erc20Abi, data: transaction!.data });
      const data = encodeFunctionData({
        abi: erc20Abi,
        functionName: "approve",
        args: [args[0] as Address, amount],
      });
      return { ...transaction!, data };
    });
  }

  /** Leaves the next transaction unmined until `release`, `speedUp` or `cancel`. */
  holdNext() {
    this.onNextPrompt(() => this.chain.node.setAutomine(false));
  }

  async release() {
    await this.chain.node.mine({ blocks: 1 });
    await this.chain.node.setAutomine(true);
  }

  speedUp() {
    return this.replace({});
  }

  cancel() {
    return this.replace({ to: addressOf(this.sender!), data: "0x", value: 0n });
  }

  private async replace(change: Partial<Transaction>) {
    const held = await this.chain.client.getTransaction({ hash: this.lastHash! });
    await this.chain.walletOf(this.sender!).sendTransaction({
      to: held.to,
      data: held.input,
      value: held.value,
      gas: held.gas,
      ...change,
      nonce: held.nonce,
      maxFeePerGas: held.maxFeePerGas! * 2n,
      maxPriorityFeePerGas: held.maxPriorityFeePerGas! * 2n,
    });
    await this.release();
  }

  private accounts() {
    return this.isAuthorized && this.sender ? [addressOf(this.sender)] : [];
  }

  private async emit(event: string, value: unknown) {
    for (const page of this.context.pages()) {
      await page.evaluate(([name, detail]) => window["walletEmit"]?.(name, detail), [event, value]);
    }
  }

  /** A stand-in for MetaMask: the account delegates to code that makes the calls (EIP-7702). */
  private async batch(method: string, [first]) {
    if (method === "wallet_getCapabilities")
      return { [numberToHex(this.chainId)]: { atomic: { status: "supported" } } };
    if (method === "wallet_getCallsStatus") return this.getBatchStatus(this.batches[first]!.hash);

    await this.answers.shift()?.();
    const { node, contracts, walletOf } = this.chain;
    const address = addressOf(this.sender!);
    await node.setCode({ address, bytecode: concat(["0xef0100", contracts.SafeMultiSend!]) });
    const calls = first.calls.map((call) => ({ ...call, value: BigInt(call.value) }));
    const hash = await walletOf(this.sender!).sendTransaction({
      to: address,
      data: encodeMultiSend(calls),
    });
    return this.answer(hash, { id: `${this.batches.push({ calls, hash }) - 1}` });
  }

  /** As MetaMask does, it says that one which was sped up has failed. */
  private async getBatchStatus(hash: Hex) {
    const known = await this.chain.client.request({
      method: "eth_getTransactionByHash",
      params: [hash],
    });
    if (!known) return { status: 500 };
    if (!known.blockNumber) return { status: 100 };
    return { status: 200, receipts: [{ transactionHash: hash }] };
  }

  private answer<T>(hash: Hex, answer: T) {
    const isLost = this.losesNextAnswer;
    [this.lastHash, this.losesNextAnswer] = [hash, false];
    if (isLost) throw rpcError(-32_603, "Failed to fetch");
    return answer;
  }

  private async request(method: string, params) {
    if (this.canBatch && /^wallet_.*(Calls|Capabilities)/.test(method))
      return this.batch(method, params);
    switch (method) {
      case "eth_requestAccounts":
        this.isAuthorized = true;
        return this.accounts();
      case "eth_accounts":
        return this.accounts();
      case "wallet_revokePermissions":
        return void (this.isAuthorized = false);
      case "eth_chainId":
        return numberToHex(this.chainId);
      case "wallet_switchEthereumChain":
        return this.switchNetwork(Number(params[0].chainId));
      case "eth_sendTransaction":
        return this.sendTransaction(params[0]);
      case "personal_sign":
        await this.answers.shift()?.();
        if (this.safe) return this.safe.sign(hashMessage({ raw: params[0] }));
        return this.chain.walletOf(this.sender!).signMessage({ message: { raw: params[0] } });
      case "eth_signTypedData_v4":
        return this.signTypedData(JSON.parse(params[1]));
      default:
        throw rpcError(4200, `The wallet does not support ${method}.`);
    }
  }

  private async sendTransaction({ to, data, value = 0, gas }) {
    const [sender, chainId] = [this.sender!, this.chainId];
    const asked = { to, data, value: BigInt(value), gas: gas && BigInt(gas) };
    const transaction = (await this.answers.shift()?.(asked)) ?? asked;
    const hash = await (this.safe?.propose(transaction) ??
      this.chain.walletOf(sender).sendTransaction(transaction));
    this.sent.push({ ...transaction, chainId, hash });
    return this.answer(hash, hash);
  }

  private async signTypedData(typedData) {
    const wallet = this.chain.walletOf(this.sender!);
    await this.answers.shift()?.();
    if (this.safe) return this.safe.sign(hashTypedData(typedData));
    const signature = await wallet.signTypedData(typedData);
    if (this.isUndeployed)
      return serializeErc6492Signature({ address: addressOf(this.sender!), data: "0x", signature });
    this.permits.push({ message: typedData.message, signature });
    await this.onPermit?.(this.permits.at(-1)!);
    return signature;
  }

  /** Runs after a permit is signed and before the page gets it. */
  onPermit?: (permit: TestWallet["permits"][number]) => Promise<unknown>;
}
