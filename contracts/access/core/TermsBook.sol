// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";

import {Terms} from "../../trust/TrustTypes.sol";
import {ProofSet} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Access, Kind, Store, TermsRecord} from "./Store.sol";

/// @dev A `TermsRecord`, read into memory once. `terms.model` is read only for an external model.
struct Deal {
    Terms terms;
    Kind kind;
    bool superseded;
    bool hasProofs;
    bytes32 detailsHash;
}

/// @title Reads, writes and hashes versions of a role's terms
/// @dev An external model's deposit, agent and config are kept as contract code, which costs the same to read
/// for 32 stages as for one.
library TermsBook {
    function record(uint256 accessId, uint8 role, uint24 version) internal view returns (TermsRecord storage) {
        return Store.access(accessId).roles[role].terms[version];
    }

    /// @notice The version of a role that can be joined now.
    function currentVersion(uint256 accessId, uint8 role) internal view returns (uint24 version) {
        Access storage access = Store.access(accessId);
        version = Store.seats(access, role).version;
        if (version == 0) revert AccessErrors.UnknownRole(accessId, role);
        if (access.roles[role].terms[version].superseded) revert AccessErrors.RoleIsRetired(accessId, role);
    }

    /// @notice Overwrites `deal`, so that a loop can use the same memory again.
    function read(TermsRecord storage stored, Deal memory deal) internal view {
        Terms memory terms = deal.terms;
        bool wasExternal = deal.kind == Kind.External;
        (terms.currency, terms.duration, terms.maxAdvance, deal.kind, deal.superseded, deal.hasProofs) = (
            stored.currency,
            stored.duration,
            stored.maxAdvance,
            stored.kind,
            stored.superseded,
            stored.proofCount != 0
        );
        (terms.price, terms.rate) = (stored.price, stored.rate);

        bool isExternal = deal.kind == Kind.External;
        deal.detailsHash = isExternal || deal.hasProofs ? stored.detailsHash : bytes32(0);
        if (isExternal) {
            terms.model = stored.model;
            bytes memory details = Clones.fetchCloneArgs(stored.details);
            (terms.deposit, terms.agent, terms.config) = abi.decode(details, (uint128, address, bytes));
        } else if (wasExternal) {
            (terms.deposit, terms.agent, terms.config) = (0, address(0), "");
        }
    }

    function write(TermsRecord storage stored, Deal memory deal, ProofSet calldata proofs, bool needsAgent) internal {
        Terms memory terms = deal.terms;
        (stored.currency, stored.duration, stored.maxAdvance) = (terms.currency, terms.duration, terms.maxAdvance);
        (stored.kind, stored.proofCount) = (deal.kind, uint8(proofs.list.length));
        stored.continuous = proofs.continuous && deal.hasProofs;
        (stored.model, stored.needsAgent, stored.proofsRequired) = (terms.model, needsAgent, proofs.required);
        (stored.price, stored.rate) = (terms.price, terms.rate);

        if (deal.detailsHash != 0) stored.detailsHash = deal.detailsHash;
        if (deal.kind == Kind.External) {
            stored.details = Clones.cloneWithImmutableArgs(
                address(0),
                abi.encode(terms.deposit, terms.agent, terms.config)
            );
        }
        for (uint256 i; i < proofs.list.length; ++i) stored.proofs[i] = proofs.list[i];
    }

    /// @notice The deal that these terms and proofs would be stored as.
    function draft(Terms calldata terms, ProofSet calldata proofs, Kind kind) internal pure returns (Deal memory deal) {
        (deal.terms, deal.kind, deal.hasProofs) = (terms, kind, proofs.list.length != 0);
        if (kind == Kind.External || deal.hasProofs) {
            deal.detailsHash = keccak256(abi.encode(terms.model, terms.deposit, terms.agent, terms.config, proofs));
        }
    }

    /// @notice Names everything that a connection pins. It hashes contents, not ids, so a reorg cannot change its meaning.
    function hash(Deal memory deal, bool fungible, bytes32 schedule) internal pure returns (bytes32) {
        Terms memory t = deal.terms;
        return
            keccak256(
                abi.encode(
                    deal.kind,
                    t.currency,
                    t.duration,
                    t.maxAdvance,
                    t.price,
                    t.rate,
                    fungible,
                    deal.detailsHash,
                    schedule
                )
            );
    }
}
