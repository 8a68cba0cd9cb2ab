// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Currency} from "../../common/Currency.sol";
import {AccessToken} from "../AccessToken.sol";
import {Caller} from "../core/Caller.sol";
import {Cover} from "../core/Cover.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Ledger} from "../core/Ledger.sol";
import {Roles} from "../core/Roles.sol";
import {Access, Store, TermsRecord} from "../core/Store.sol";
import {Deal, TermsBook} from "../core/TermsBook.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessFunds} from "../interfaces/IAccessFunds.sol";
import {Part} from "../Part.sol";

/// @title The part of the registry with credits, bonds and unwrapping
contract AccessFunds is AccessToken, Part, ReentrancyGuardTransient, IAccessFunds {
    constructor(address next) Part(next) {}

    /// @inheritdoc IAccessFunds
    function withdrawCredit(address currency, uint256 amount, address to) external routed nonReentrant {
        address caller = Caller.get();
        uint256 available = Store.root().credits[caller][currency];
        if (amount > available) revert AccessErrors.InsufficientCredit(currency, amount, available);
        Store.root().credits[caller][currency] = available - amount;
        emit AccessEvents.CreditWithdrawn(caller, currency, to, amount);
        Currency.push(currency, to, amount);
    }

    /// @inheritdoc IAccessFunds
    function depositBond(address currency, uint256 amount) external payable routed nonReentrant {
        Currency.validate(currency);
        Store.root().bonds[Caller.get()][currency] += amount;
        emit AccessEvents.BondDeposited(Caller.get(), currency, amount);
        Caller.charge(currency, amount, amount);
    }

    /// @inheritdoc IAccessFunds
    function withdrawBond(address currency, uint256 amount, address to) external routed nonReentrant {
        Cover.takeBond(Caller.get(), currency, amount);
        emit AccessEvents.BondWithdrawn(Caller.get(), currency, to, amount);
        Currency.push(currency, to, amount);
    }

    /// @inheritdoc IAccessFunds
    function acceptTerms(uint256 accessId, uint8 role, bytes32 termsHash, uint128 coverLimit) external routed {
        (TermsRecord storage terms, uint24 version, Deal memory deal) = _termsOfCaller(accessId, role);
        bytes32 schedule = FeeSchedules.hash(FeeSchedules.quote(accessId));
        if (termsHash != TermsBook.hash(deal, Store.access(accessId).fungible, schedule)) {
            revert AccessErrors.TermsChanged(accessId, role);
        }
        (terms.acceptedHash, terms.coverLimit) = (termsHash, coverLimit);
        emit AccessEvents.TermsAccepted(accessId, role, deal.terms.agent, version, coverLimit);
    }

    /// @inheritdoc IAccessFunds
    function withdrawAcceptance(uint256 accessId, uint8 role) external routed {
        (TermsRecord storage terms, uint24 version, Deal memory deal) = _termsOfCaller(accessId, role);
        (terms.acceptedHash, terms.coverLimit) = (0, 0);
        emit AccessEvents.AcceptanceWithdrawn(accessId, role, deal.terms.agent, version);
    }

    /// @inheritdoc IAccessFunds
    function unwrap(uint256 accessId, address to) external routed nonReentrant {
        address holder = Caller.requireHolder(accessId);
        Access storage access = Store.access(accessId);
        if (!access.wrapped) revert AccessErrors.NotWrapped(accessId);
        if (access.connections != 0 || access.unsettled != 0) {
            revert AccessErrors.ConnectionsRemain(access.connections, access.unsettled);
        }

        address[] memory currencies = Roles.currencies(accessId);
        for (uint256 i; i < currencies.length; ++i) {
            uint256 amount = Ledger.earnings(accessId, currencies[i]);
            if (amount == 0) continue;
            Ledger.spend(accessId, currencies[i], amount);
            emit AccessEvents.EarningsWithdrawn(accessId, currencies[i], holder, amount);
            Ledger.credit(holder, currencies[i], amount);
        }
        _burn(accessId);
        emit AccessEvents.Unwrapped(accessId, to);
        IERC721(access.collection).safeTransferFrom(address(this), to, access.tokenId);
    }

    function _msgSender() internal view override routed returns (address) {
        return super._msgSender();
    }

    function _termsOfCaller(
        uint256 accessId,
        uint8 role
    ) private view returns (TermsRecord storage terms, uint24 version, Deal memory deal) {
        version = TermsBook.currentVersion(accessId, role);
        terms = TermsBook.record(accessId, role, version);
        deal = TermsBook.get(terms);
        if (Caller.get() != deal.terms.agent) revert AccessErrors.NotAgent(deal.terms.agent, Caller.get());
    }
}
