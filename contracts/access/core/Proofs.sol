// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC1155} from "@openzeppelin/contracts/token/ERC1155/IERC1155.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Probe} from "../../common/Probe.sol";
import {Proof, ProofKind, ProofSet} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {IERC4902Connection} from "../interfaces/IERC4902.sol";
import {IBackingSource, IListSource, IProof, IStakeSource} from "../IProofSources.sol";
import {TermsRecord} from "./Store.sol";

/// @dev Whom a proof is about. `sending` is ETH that has left the account with this very call, and still counts.
/// `spending` is what is about to leave it in the terms' token, and counts no more.
struct Subject {
    uint256 accessId;
    address account;
    uint8 role;
    uint256 sending;
    uint256 spending;
}

/// @title Checks a role's proofs
/// @notice Every outside contract is asked through `Probe`, so one that reverts, loops or burns gas just fails.
/// @dev Deployed once and linked, to keep the parts within the code limit.
library Proofs {
    uint256 internal constant MAX_PROOFS = 8;

    function validate(ProofSet calldata proofs) internal view {
        uint256 count = proofs.list.length;
        if (count > MAX_PROOFS) revert AccessErrors.TooManyProofs(count, MAX_PROOFS);
        if (proofs.required > count) revert AccessErrors.TooManyProofsRequired(proofs.required, count);
        for (uint256 i; i < count; ++i) {
            Proof calldata proof = proofs.list[i];
            bool reachable = proof.kind == ProofKind.EthBalance || proof.target.code.length != 0;
            bool yesOrNo = _isEntryOnly(proof.kind) || proof.kind == ProofKind.Connected;
            if (!reachable || proof.minimum == 0 || (yesOrNo && proof.minimum != 1))
                revert AccessErrors.InvalidProof(i);
        }
    }

    /// @notice Reverts unless enough proofs pass.
    /// @return kept The entry-only ones that do, if the proofs are continuous.
    function admit(
        TermsRecord storage terms,
        uint256 accessId,
        address account,
        uint8 role,
        uint256 sending
    ) external view returns (uint8 kept) {
        (bool ok, uint8 passed) = check(terms, Subject(accessId, account, role, sending, 0), false, 0);
        if (!ok) revert AccessErrors.ProofsFailed(accessId, role, passed);
        for (uint256 i; terms.continuous && i < terms.proofCount; ++i) {
            if (_isEntryOnly(terms.proofs[i].kind)) kept |= passed & uint8(1 << i);
        }
    }

    /// @notice Reverts if continuous proofs pass now, and would fail once the account has paid `cost`.
    /// @param sent The ETH that has left it already.
    function checkPayment(
        TermsRecord storage terms,
        uint256 accessId,
        address account,
        uint8 role,
        uint8 proven,
        uint256 cost,
        uint256 sent
    ) external view {
        (bool ok, uint8 passed) = check(terms, Subject(accessId, account, role, 0, cost), true, proven);
        if (ok) return;
        (ok, ) = check(terms, Subject(accessId, account, role, sent, 0), true, proven);
        if (ok) revert AccessErrors.PaymentWouldFailProofs(accessId, role, passed);
    }

    /// @param entered False checks every proof. True takes the entry-only ones from `proven`.
    /// @return ok Whether enough of them pass.
    /// @return passed Bit n is set if proof n passes.
    function check(
        TermsRecord storage terms,
        Subject memory subject,
        bool entered,
        uint8 proven
    ) public view returns (bool ok, uint8 passed) {
        uint256 count = terms.proofCount;
        uint256 passes;
        for (uint256 i; i < count; ++i) {
            Proof storage proof = terms.proofs[i];
            uint8 bit = uint8(1 << i);
            bool spends = proof.kind == ProofKind.Erc20Balance && proof.target == terms.currency;
            bool passing =
                entered && _isEntryOnly(proof.kind)
                    ? proven & bit != 0
                    : Math.saturatingSub(measure(proof, subject), spends ? subject.spending : 0) >= proof.minimum;
            if (passing) (passed, passes) = (passed | bit, passes + 1);
        }
        ok = passes >= (terms.proofsRequired == 0 ? count : terms.proofsRequired);
    }

    /// @notice The balance or count that the proof looks at, or 1 for a yes.
    function measure(Proof storage proof, Subject memory subject) internal view returns (uint256) {
        ProofKind kind = proof.kind;
        address account = subject.account;
        if (kind == ProofKind.EthBalance) return account.balance + subject.sending;

        bytes memory question;
        if (kind <= ProofKind.Erc721Count) question = abi.encodeCall(IERC20.balanceOf, (account));
        else if (kind == ProofKind.Erc1155Balance) question = abi.encodeCall(IERC1155.balanceOf, (account, proof.id));
        else if (kind == ProofKind.AddressList) question = abi.encodeCall(IListSource.contains, (account));
        else if (kind == ProofKind.Connected)
            question = abi.encodeCall(IERC4902Connection.isConnected, (proof.id, account));
        else if (kind == ProofKind.Staked) question = abi.encodeCall(IStakeSource.stakedCount, (account));
        else if (kind == ProofKind.Backing) {
            question = abi.encodeCall(IBackingSource.backingOf, (account, address(uint160(proof.id))));
        } else question = abi.encodeCall(IProof.proves, (subject.accessId, account, subject.role, proof.id));
        return Probe.ask(proof.target, question);
    }

    /// @dev A holder controls these outright, and could use them to evict without a refund.
    function _isEntryOnly(ProofKind kind) private pure returns (bool) {
        return kind == ProofKind.AddressList || kind == ProofKind.Custom;
    }
}
