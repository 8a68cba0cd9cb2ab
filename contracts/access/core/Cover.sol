// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Outcome} from "../../trust/TrustTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Ledger} from "./Ledger.sol";
import {Link, Links} from "./Links.sol";
import {Store, TermsRecord} from "./Store.sol";
import {TermsBook} from "./TermsBook.sol";

/// @title An agent's part in a connection: their consent, and the cover that is reserved from their bond
/// @dev Deployed once and linked, to keep the part that opens connections within the code limit.
library Cover {
    /// @notice The third party must be a third party and, if the model says so, have accepted these very terms.
    function checkAgent(TermsRecord storage terms, uint256 accessId, address account, bytes32 termsHash) external view {
        address agent = TermsBook.get(terms).terms.agent;
        if (agent == account || agent == Store.holderOf(accessId)) revert AccessErrors.AgentIsParty(agent);
        if (terms.needsAgent && terms.acceptedHash != termsHash) revert AccessErrors.AgentHasNotAccepted(agent);
    }

    /// @dev Only an agent who accepted the terms has a limit above 0, so no model can reach anyone else's bond.
    function reserve(
        TermsRecord storage terms,
        uint256 accessId,
        address account,
        uint256 amount
    ) external returns (uint128) {
        uint256 left = Math.saturatingSub(terms.coverLimit, terms.coverAtRisk);
        if (amount > left) revert AccessErrors.CoverLimitReached(amount, left);
        address agent = TermsBook.get(terms).terms.agent;
        terms.coverAtRisk += uint128(amount);
        takeBond(agent, terms.currency, amount);
        emit AccessEvents.CoverReserved(accessId, account, agent, amount);
        return uint128(amount);
    }

    /// @notice Pays claims out of the cover, and frees the rest once the connection holds nothing, unless the model keeps it.
    function release(Link memory link, Outcome memory outcome) internal {
        uint256 claimed = outcome.coverToMember + outcome.coverToHolder;
        if (claimed > link.cover) revert AccessErrors.ModelOverpaid(link.deal.terms.model);
        uint256 freed = link.state.held == 0 && outcome.reserve == 0 ? link.cover - claimed : 0;
        uint128 released = uint128(claimed + freed);
        if (released == 0) return;

        (address agent, address currency) = (link.deal.terms.agent, link.deal.terms.currency);
        link.cover -= released;
        Links.record(link).coverAtRisk -= released;
        Store.root().bonds[agent][currency] += freed;
        Ledger.oweMember(link, outcome.coverToMember);
        Ledger.earn(link.slot, currency, outcome.coverToHolder);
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
