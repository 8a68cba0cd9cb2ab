// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Currency} from "../../common/Currency.sol";
import {ITrustModel} from "../../trust/ITrustModel.sol";
import {RoleConfig} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Admission} from "./Admission.sol";
import {Proofs} from "./Proofs.sol";
import {Access, Kind, Seats, Store, TermsRecord} from "./Store.sol";
import {Deal, TermsBook} from "./TermsBook.sol";

/// @title Adds, changes and retires roles
library Roles {
    uint256 private constant MAX_NAME_BYTES = 64;
    /// @dev Bounds the loop with which unwrapping credits the earnings.
    uint256 private constant MAX_FORMER_CURRENCIES = 32;

    function set(uint256 accessId, RoleConfig calldata config, Kind kind) internal {
        if (config.id == 0) revert AccessErrors.InvalidRoleId(0);
        uint256 length = bytes(config.name).length;
        if (length == 0 || length > MAX_NAME_BYTES) revert AccessErrors.InvalidRoleName(length, MAX_NAME_BYTES);

        Access storage access = Store.access(accessId);
        Seats storage seats = Store.seats(access, config.id);
        if (config.id > access.lastRole) access.lastRole = config.id;
        (seats.maxConnections, seats.invitationOnly) = (config.maxConnections, config.invitationOnly);
        access.roles[config.id].name = config.name;
        emit AccessEvents.RoleChanged(accessId, config.id, config.name, config.maxConnections, config.invitationOnly);

        _publish(accessId, seats, config, TermsBook.draft(config.terms, config.proofs, kind));
        requireNoTrap(accessId, config.id);
    }

    function retire(uint256 accessId, uint8 role) internal {
        TermsBook.record(accessId, role, TermsBook.currentVersion(accessId, role)).superseded = true;
        emit AccessEvents.RoleRetired(accessId, role);
    }

    /// @notice Tells the holder early of terms that no member could join. `Admission` has the last word.
    function requireNoTrap(uint256 accessId, uint8 id) internal view {
        Access storage access = Store.access(accessId);
        if (!access.wrapped || access.fungible) return;
        TermsRecord storage terms = TermsBook.record(accessId, id, Store.seats(access, id).version);
        if (terms.kind != Kind.OneTime || terms.superseded) return;
        if (terms.duration == 0 || terms.duration > Admission.MAX_WRAPPED_HOLD) {
            revert AccessErrors.WouldTrapNft(accessId, Admission.MAX_WRAPPED_HOLD);
        }
    }

    function _publish(uint256 accessId, Seats storage seats, RoleConfig calldata config, Deal memory deal) private {
        if (seats.version != 0) {
            TermsRecord storage stored = TermsBook.record(accessId, config.id, seats.version);
            Deal memory current;
            TermsBook.read(stored, current);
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

        uint24 version = ++seats.version;
        TermsBook.write(TermsBook.record(accessId, config.id, version), deal, config.proofs, needsAgent);
        emit AccessEvents.TermsPublished(accessId, config.id, version, config.terms, config.proofs);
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
