// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Outcome} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Ledger} from "./Ledger.sol";
import {Link} from "./Links.sol";
import {Store, TermsRecord} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title Insurance: the part of an operator's bond that is reserved for one connection
library Cover {
    /// @dev Only an agent who accepted the terms has a limit above 0, so no model can reach anyone else's bond.
    function reserve(Link memory link, uint256 amount) internal {
        TermsRecord storage terms = TermsBook.record(link.accessId, link.role, link.version);
        uint256 left = Math.saturatingSub(terms.coverLimit, terms.coverAtRisk);
        if (amount > left) revert AccessErrors.CoverLimitReached(amount, left);

        terms.coverAtRisk += uint128(amount);
        link.cover = uint128(amount);
        takeBond(link.deal.terms.agent, link.deal.terms.currency, amount);
        emit AccessEvents.CoverReserved(link.accessId, link.account, link.deal.terms.agent, amount);
    }

    /// @notice Pays claims out of the cover, and frees the rest once the connection holds nothing.
    function release(Link memory link, Outcome memory outcome) internal {
        uint256 claimed = outcome.coverToMember + outcome.coverToHolder;
        if (claimed > link.cover) revert AccessErrors.ModelOverpaid(link.deal.terms.model);
        uint256 freed = link.state.held == 0 ? link.cover - claimed : 0;
        uint128 released = uint128(claimed + freed);
        if (released == 0) return;

        (address agent, address currency) = (link.deal.terms.agent, link.deal.terms.currency);
        link.cover -= released;
        TermsBook.record(link.accessId, link.role, link.version).coverAtRisk -= released;
        Store.root().bonds[agent][currency] += freed;
        Ledger.oweMember(link, outcome.coverToMember);
        Ledger.earn(link.accessId, currency, outcome.coverToHolder);
        emit AccessEvents.CoverReleased(
            link.accessId,
            link.account,
            agent,
            outcome.coverToMember,
            outcome.coverToHolder,
            freed
        );
    }

    function takeBond(address agent, address currency, uint256 amount) internal {
        uint256 free = Store.root().bonds[agent][currency];
        if (amount > free) revert AccessErrors.InsufficientBond(currency, amount, free);
        Store.root().bonds[agent][currency] = free - amount;
    }
}
