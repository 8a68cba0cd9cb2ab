// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Currency} from "../../common/Currency.sol";
import {Cover} from "../core/Cover.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Store, TermsRecord} from "../core/Store.sol";
import {Deal, TermsBook} from "../core/TermsBook.sol";
import {Forwarder} from "../Forwarder.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessBonds} from "../interfaces/IAccessBonds.sol";

/// @title The part of the registry with which operators put up a bond and accept terms
contract AccessBonds is Forwarder, ReentrancyGuardTransient, IAccessBonds {
    constructor(address next) Forwarder(next) {}

    /// @inheritdoc IAccessBonds
    function depositBond(address currency, uint256 amount) external payable nonReentrant {
        Currency.validate(currency);
        Store.root().bonds[msg.sender][currency] += amount;
        emit AccessEvents.BondDeposited(msg.sender, currency, amount);
        Currency.pull(currency, amount);
    }

    /// @inheritdoc IAccessBonds
    function withdrawBond(address currency, uint256 amount, address to) external nonReentrant {
        Cover.takeBond(msg.sender, currency, amount);
        emit AccessEvents.BondWithdrawn(msg.sender, currency, to, amount);
        Currency.push(currency, to, amount);
    }

    /// @inheritdoc IAccessBonds
    function acceptTerms(uint256 accessId, uint8 role, bytes32 termsHash, uint128 coverLimit) external {
        (TermsRecord storage terms, uint24 version, Deal memory deal) = _termsOfCaller(accessId, role);
        bytes32 schedule = FeeSchedules.hash(FeeSchedules.quote(accessId));
        if (termsHash != TermsBook.hash(deal, Store.access(accessId).fungible, schedule)) {
            revert AccessErrors.TermsChanged(accessId, role);
        }
        (terms.acceptedHash, terms.coverLimit) = (termsHash, coverLimit);
        emit AccessEvents.TermsAccepted(accessId, role, msg.sender, version, coverLimit);
    }

    /// @inheritdoc IAccessBonds
    function withdrawAcceptance(uint256 accessId, uint8 role) external {
        (TermsRecord storage terms, uint24 version, ) = _termsOfCaller(accessId, role);
        (terms.acceptedHash, terms.coverLimit) = (0, 0);
        emit AccessEvents.AcceptanceWithdrawn(accessId, role, msg.sender, version);
    }

    /// @inheritdoc IAccessBonds
    function bondOf(address agent, address currency) external view returns (uint256) {
        return Store.root().bonds[agent][currency];
    }

    function _termsOfCaller(
        uint256 accessId,
        uint8 role
    ) private view returns (TermsRecord storage terms, uint24 version, Deal memory deal) {
        version = TermsBook.currentVersion(accessId, role);
        terms = TermsBook.record(accessId, role, version);
        TermsBook.read(terms, deal);
        if (msg.sender != deal.terms.agent) revert AccessErrors.NotAgent(deal.terms.agent, msg.sender);
    }
}
