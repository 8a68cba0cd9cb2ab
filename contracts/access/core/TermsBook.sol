// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Clones} from "@openzeppelin/contracts/proxy/Clones.sol";

import {Terms} from "../../trust/TrustTypes.sol";
import {ProofSet} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Options} from "../SaleTypes.sol";
import {Access, Kind, Store, TermsRecord} from "./Store.sol";

/// @dev A `TermsRecord`, read into memory once. `terms.model` is read only for an external model.
struct Deal {
    Terms terms;
    Kind kind;
    bool superseded;
    bool hasProofs;
    bool hasOptions;
    bytes32 detailsHash;
}

/// @title Reads, writes and hashes versions of a role's terms
/// @dev An external model's deposit, agent and config are kept as contract code, which costs the same to read
/// for 32 stages as for one.
library TermsBook {
    function record(uint256 accessId, uint8 role, uint24 version) internal view returns (TermsRecord storage) {
        return record(Store.access(accessId), role, version);
    }

    function record(Access storage access, uint8 role, uint24 version) internal view returns (TermsRecord storage) {
        return access.terms[(uint256(role) << 24) | version];
    }

    /// @notice A role's newest version, retired or not. It is empty for a role that does not exist.
    function latest(uint256 accessId, uint8 role) internal view returns (TermsRecord storage) {
        return record(accessId, role, Store.seats(Store.access(accessId), role).version);
    }

    /// @notice The version of a role that can be joined now.
    function currentVersion(uint256 accessId, uint8 role) internal view returns (uint16 version) {
        Access storage access = Store.access(accessId);
        version = Store.seats(access, role).version;
        requireOnSale(accessId, role, version, record(access, role, version).superseded);
    }

    /// @param version With `superseded`, of the role's newest terms.
    function requireOnSale(uint256 accessId, uint8 role, uint16 version, bool superseded) internal pure {
        if (version == 0) revert AccessErrors.UnknownRole(accessId, role);
        if (superseded) revert AccessErrors.RoleIsRetired(accessId, role);
    }

    function get(TermsRecord storage stored) internal view returns (Deal memory deal) {
        read(stored, deal);
    }

    function read(TermsRecord storage stored, Deal memory deal) internal view {
        Terms memory terms = deal.terms;
        (
            terms.currency,
            terms.duration,
            terms.maxAdvance,
            deal.kind,
            deal.superseded,
            deal.hasProofs,
            deal.hasOptions
        ) = (
            stored.currency,
            stored.duration,
            stored.maxAdvance,
            stored.kind,
            stored.superseded,
            stored.proofCount != 0,
            stored.hasOptions
        );
        (terms.price, terms.rate) = (stored.price, stored.rate);

        if (_hasDetails(deal)) deal.detailsHash = stored.detailsHash;
        if (deal.kind == Kind.External) {
            terms.model = stored.model;
            bytes memory details = Clones.fetchCloneArgs(stored.details);
            (terms.deposit, terms.agent, terms.config) = abi.decode(details, (uint128, address, bytes));
        }
    }

    function write(TermsRecord storage stored, Deal memory deal, ProofSet calldata proofs, bool needsAgent) internal {
        Terms memory terms = deal.terms;
        (stored.currency, stored.duration, stored.maxAdvance) = (terms.currency, terms.duration, terms.maxAdvance);
        (stored.kind, stored.proofCount) = (deal.kind, uint8(proofs.list.length));
        stored.hasOptions = deal.hasOptions;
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

    /// @notice The deal that these terms, proofs and options would be stored as.
    function draft(
        Terms calldata terms,
        ProofSet calldata proofs,
        Options memory options,
        Kind kind
    ) internal pure returns (Deal memory deal) {
        Options memory none;
        bytes32 optionsHash = keccak256(abi.encode(options));
        (deal.terms, deal.kind, deal.hasProofs) = (terms, kind, proofs.list.length != 0);
        deal.hasOptions = optionsHash != keccak256(abi.encode(none));
        if (!_hasDetails(deal)) return deal;
        deal.detailsHash = keccak256(abi.encode(terms.model, terms.deposit, terms.agent, terms.config, proofs));
        if (deal.hasOptions) deal.detailsHash = keccak256(abi.encode(deal.detailsHash, optionsHash));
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

    function _hasDetails(Deal memory deal) private pure returns (bool) {
        return deal.kind == Kind.External || deal.hasProofs || deal.hasOptions;
    }
}
