// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Currency} from "../../common/Currency.sol";
import {ITrustModel} from "../../trust/ITrustModel.sol";
import {RoleConfig} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Options} from "../SaleTypes.sol";
import {Admission} from "./Admission.sol";
import {Proofs} from "./Proofs.sol";
import {RoleOptions} from "./RoleOptions.sol";
import {Access, Kind, Seats, Store, TermsRecord} from "./Store.sol";
import {Deal, TermsBook} from "./TermsBook.sol";

/// @title Adds, changes and retires roles
library Roles {
    uint256 private constant MAX_NAME_BYTES = 64;
    /// @dev Bounds the loop with which unwrapping credits the earnings.
    uint256 private constant MAX_FORMER_CURRENCIES = 32;

    function set(uint256 accessId, RoleConfig calldata config, Options memory options, Kind kind) internal {
        if (config.id == 0) revert AccessErrors.InvalidRoleId(0);
        uint256 length = bytes(config.name).length;
        if (length == 0 || length > MAX_NAME_BYTES) revert AccessErrors.InvalidRoleName(length, MAX_NAME_BYTES);

        Access storage access = Store.access(accessId);
        Seats storage seats = Store.seats(access, config.id);
        if (config.id > access.lastRole) access.lastRole = config.id;
        (seats.maxConnections, seats.invitationOnly) = (config.maxConnections, config.invitationOnly);
        access.roles[config.id].name = config.name;
        emit AccessEvents.RoleChanged(accessId, config.id, config.name, config.maxConnections, config.invitationOnly);

        _publish(accessId, config, options, TermsBook.draft(config.terms, config.proofs, options, kind));
        requireNoTrap(accessId, config.id);
    }

    /// @dev A client may follow the move of a retired role with this call, which then has nothing to do.
    function retire(uint256 accessId, uint8 role) internal {
        uint16 movedIn = Store.access(accessId).roles[role].movedIn;
        bool lastMoved = movedIn != 0 && movedIn == Store.seats(Store.access(accessId), role).version;
        if (lastMoved && TermsBook.record(accessId, role, movedIn).superseded) return;
        TermsBook.record(accessId, role, TermsBook.currentVersion(accessId, role)).superseded = true;
        emit AccessEvents.RoleRetired(accessId, role);
    }

    /// @notice Each currency that the access's roles use or have used, once.
    function currencies(uint256 accessId) internal view returns (address[] memory unique) {
        Access storage access = Store.access(accessId);
        uint256 former = access.formerCurrencies.length;
        address[] memory found = new address[](former + access.lastRole);
        uint256 count;
        for (; count < former; ++count) found[count] = access.formerCurrencies[count];
        for (uint256 id = 1; id <= access.lastRole; ++id) {
            TermsRecord storage terms = TermsBook.latest(accessId, uint8(id));
            if (terms.kind == Kind.None) continue;
            uint256 seen;
            while (seen < count && found[seen] != terms.currency) ++seen;
            if (seen == count) found[count++] = terms.currency;
        }
        unique = new address[](count);
        for (uint256 i; i < count; ++i) unique[i] = found[i];
    }

    /// @notice Tells the holder early of terms that no member could join. `Admission` has the last word.
    function requireNoTrap(uint256 accessId, uint8 id) internal view {
        Access storage access = Store.access(accessId);
        if (!access.wrapped || access.fungible) return;
        TermsRecord storage terms = TermsBook.latest(accessId, id);
        if (terms.kind != Kind.OneTime || terms.superseded) return;
        if (terms.duration == 0 || terms.duration > Admission.MAX_WRAPPED_HOLD) {
            revert AccessErrors.WouldTrapNft(accessId, Admission.MAX_WRAPPED_HOLD);
        }
    }

    function _publish(uint256 accessId, RoleConfig calldata config, Options memory options, Deal memory deal) private {
        Seats storage seats = Store.seats(Store.access(accessId), config.id);
        TermsRecord storage stored = TermsBook.latest(accessId, config.id);
        bool hadOptions;
        bool wasRetired;
        if (seats.version != 0) {
            Deal memory current = TermsBook.get(stored);
            (hadOptions, wasRetired) = (current.hasOptions, current.superseded);
            if (!current.superseded && TermsBook.hash(current, false, 0) == TermsBook.hash(deal, false, 0)) {
                // The built-in models leave some fields out of the hash, which must then be 0.
                ITrustModel(deal.terms.model).validate(config.terms);
                return;
            }
            stored.superseded = true;
            if (current.terms.currency != deal.terms.currency) _remember(accessId, current.terms.currency);
        }

        if (deal.terms.model.code.length == 0) revert AccessErrors.NotAModel(deal.terms.model);
        Currency.validate(deal.terms.currency);
        Proofs.validate(config.proofs);
        bool needsAgent = ITrustModel(deal.terms.model).validate(config.terms);
        if (needsAgent && deal.terms.agent == address(0)) revert ITrustModel.InvalidTerms("agent");

        uint16 version = ++seats.version;
        TermsBook.write(TermsBook.record(accessId, config.id, version), deal, config.proofs, needsAgent);
        emit AccessEvents.TermsPublished(accessId, config.id, version, config.terms, config.proofs);
        if (deal.hasOptions || hadOptions) RoleOptions.publish(accessId, config.id, options, wasRetired);
    }

    function _remember(uint256 accessId, address currency) private {
        address[] storage former = Store.access(accessId).formerCurrencies;
        for (uint256 i; i < former.length; ++i) {
            if (former[i] == currency) return;
        }
        if (former.length == MAX_FORMER_CURRENCIES) revert AccessErrors.TooManyCurrencies(MAX_FORMER_CURRENCIES);
        former.push(currency);
    }
}
